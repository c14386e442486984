import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { AnswerInput, ParticipantView, SaveReceipt } from "../../api/participant.ts";
import { Interview, type Step } from "../answer/interview.tsx";
import { keepUnsaved, readUnsaved } from "../answer/unsaved.ts";
import { Button } from "../ui/button.tsx";
import { Await } from "../ui/failure.tsx";
import { bearer, hasCode, request } from "../ui/http.ts";
import { Badge, Hero, Notice } from "../ui/notice.tsx";
import { formatDeadline } from "../ui/time.ts";
import { type Loaded, useLoad } from "../ui/use-load.ts";
import { useTitle } from "../ui/use-title.ts";
import { Standing } from "./standing.tsx";

const REFRESH_SECONDS = 60;
const LONGEST_TIMER = 2 ** 31 - 1;

interface RoundProps {
  token: string;
  view: ParticipantView;
  loaded: Loaded<ParticipantView>;
}

/** Looks again when the deadline comes by the server's clock, since the phone's may be wrong. */
function useDeadline({ view: { round, now, canAnswer }, loaded: { reload } }: RoundProps) {
  const left = round.deadline && canAnswer ? Date.parse(round.deadline.at) - Date.parse(now) : undefined;
  useEffect(() => {
    if (left === undefined) return;
    const timer = setTimeout(reload, Math.min(Math.max(left, 0) + 500, LONGEST_TIMER));
    return () => clearTimeout(timer);
  }, [left, reload]);
}

function Shut({ view: { state, round, now, answer }, onLeave }: { view: ParticipantView; onLeave: () => void }) {
  const isLate = round.deadline !== null && round.deadline.at <= now;
  const reason = isLate ? "The deadline has passed" : "Answers are closed";
  const saved = state === "withdrawn" ? "Nothing more can be saved." : "Only what you saved earlier counts.";
  return (
    <div role="alert" class="pinned-notice">
      <Notice tone="warn" title={state === "withdrawn" ? "You have been withdrawn" : reason}>
        <p>
          {answer ? saved : "This list was not saved."} What is on screen stays there, so that you can show it to your
          coordinator.
        </p>
        <div>
          <Button look="compact" onClick={onLeave}>
            See where I stand
          </Button>
        </div>
      </Notice>
    </div>
  );
}

function Round(props: RoundProps) {
  const { token, view, loaded } = props;
  const unsavedKey = `draft ${token}`;
  const [step, setStep] = useState<Step | undefined>(view.canAnswer && readUnsaved(unsavedKey) ? "order" : undefined);
  const mustStart = view.state === "open" && !view.answer;
  const start = step ?? (mustStart ? "pick" : undefined);
  useDeadline(props);
  // An interview that has begun stays on screen even if the round closes under it.
  useLayoutEffect(() => setStep(start), [start]);
  useTitle(view.round.title);

  async function save(body: AnswerInput) {
    try {
      const answer = await request<SaveReceipt>("PUT", "participant/answer", { body, headers: bearer(token) });
      loaded.set({ ...view, answer });
      return answer;
    } catch (error) {
      if (!hasCode(error, "unreachable")) await loaded.reload();
      throw error;
    }
  }

  function leave() {
    keepUnsaved(unsavedKey, undefined);
    setStep(undefined);
    if (view.state !== "open") loaded.reload();
  }

  if (start === undefined) return <Standing view={view} onEdit={setStep} />;
  return (
    <>
      {!view.canAnswer && <Shut view={view} onLeave={leave} />}
      <Interview view={view} start={start} unsavedKey={unsavedKey} save={save} onLeave={leave} />
    </>
  );
}

function Masthead({ view: { round, name, canAnswer }, isCutOff }: { view: ParticipantView; isCutOff: boolean }) {
  return (
    <header class="masthead">
      <div class="narrow">
        <div class="row apart">
          <strong>{round.title}</strong>
          <span class="small muted">{name}</span>
        </div>
        {canAnswer && round.deadline && <p class="small muted">Closes {formatDeadline(round.deadline)}</p>}
        <p role="status">{isCutOff && <Badge tone="warn">No connection</Badge>}</p>
      </div>
    </header>
  );
}

export function Page({ token }: { token: string }) {
  const load = () => request<ParticipantView>("GET", "participant", { headers: bearer(token) });
  const loaded = useLoad(load, [token], REFRESH_SECONDS);
  if (hasCode(loaded.error, "bad-link")) {
    return (
      <main class="narrow">
        <Hero tone="warn" icon="warning" title="This link does not work">
          <p>Check that you copied all of it. It may also have been replaced: your coordinator can send the new one.</p>
        </Hero>
      </main>
    );
  }
  return (
    <>
      {loaded.data && <Masthead view={loaded.data} isCutOff={hasCode(loaded.error, "unreachable")} />}
      <main class="narrow stack">
        <Await loaded={loaded}>{(view) => <Round token={token} view={view} loaded={loaded} />}</Await>
      </main>
    </>
  );
}
