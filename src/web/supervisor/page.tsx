import type { SupervisorView } from "../../api/supervisors.ts";
import { countOf } from "../../messages/words.ts";
import { Await } from "../ui/failure.tsx";
import { Heading } from "../ui/heading.tsx";
import { bearer, hasCode, type Method, request } from "../ui/http.ts";
import { Hero } from "../ui/notice.tsx";
import { useLoad } from "../ui/use-load.ts";
import { useTitle } from "../ui/use-title.ts";
import { Applicants, Students } from "./people.tsx";
import { Projects, type Send } from "./projects.tsx";

const REFRESH_SECONDS = 60;

function nextStep({ round, proposing, applicants, students }: SupervisorView): string {
  if (proposing)
    return "Propose your projects here, or changes to them. They are offered once the coordinator accepts.";
  if (applicants) return "The lists are in. You can see who listed your projects before the places are decided.";
  if (students) return "The result is published.";
  if (round.isPublished) return "The result is published. The coordinator can tell you who your students are.";
  return `${round.phase === "open" ? "People are choosing now." : "There is nothing to do here just now."} Keep this link for later.`;
}

function limitText({ most, fewest }: SupervisorView["limit"]): string {
  if (most === null) return fewest > 0 ? `You take at least ${countOf(fewest, "student")} in all.` : "";
  return `You take ${fewest > 0 ? `from ${fewest} to` : "at most"} ${countOf(most, "student")} in all.`;
}

function Supervisor({ view, send }: { view: SupervisorView; send: Send }) {
  useTitle(view.round.title);
  return (
    <>
      <div class="stack tight">
        <Heading>{view.name}</Heading>
        <p class="muted">
          {nextStep(view)} {limitText(view.limit)}
        </p>
      </div>
      {view.applicants && <Applicants view={view} applicants={view.applicants} send={send} />}
      {view.students && <Students view={view} students={view.students} />}
      <Projects view={view} send={send} />
    </>
  );
}

export function Page({ token }: { token: string }) {
  const call = (method: Method, path: string, body?: unknown) =>
    request<SupervisorView>(method, `supervisor${path}`, { body, headers: bearer(token) });
  const loaded = useLoad(() => call("GET", ""), [token], REFRESH_SECONDS);
  const send: Send = (...sent) =>
    call(...sent).then(loaded.set, (error) => {
      loaded.reload();
      throw error;
    });

  if (hasCode(loaded.error, "bad-link")) {
    return (
      <main class="narrow">
        <Hero tone="warn" icon="warning" title="This link does not work">
          <p>Check that you copied all of it. It may also have been replaced: the coordinator can send the new one.</p>
        </Hero>
      </main>
    );
  }
  return (
    <>
      {loaded.data && (
        <header class="masthead">
          <div class="narrow">
            <strong>{loaded.data.round.title}</strong>
          </div>
        </header>
      )}
      <main class="narrow stack">
        <Await loaded={loaded}>{(view) => <Supervisor view={view} send={send} />}</Await>
      </main>
    </>
  );
}
