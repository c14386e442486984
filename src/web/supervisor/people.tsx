import type { ComponentChildren } from "preact";
import type { Applicant, SupervisorView } from "../../api/supervisors.ts";
import { Named, Panel } from "../parts/layout.tsx";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { Badge } from "../ui/notice.tsx";
import { oncePerTap } from "../ui/once-per-tap.ts";
import { useAction } from "../ui/use-action.ts";
import type { Send } from "./projects.tsx";

type Stage<Name extends "applicants" | "students"> = { view: SupervisorView } & Record<
  Name,
  NonNullable<SupervisorView[Name]>
>;

interface ByProjectProps<Person> {
  view: SupervisorView;
  lists: readonly { item: string; people: readonly Person[] }[];
  line: (person: Person, item: string, label: string) => ComponentChildren;
}

function ByProject<Person extends { id: string }>({ view, lists, line }: ByProjectProps<Person>) {
  return (
    <>
      {lists.map(({ item, people }) => {
        const label = view.items.find(({ id }) => id === item)?.label ?? item;
        return (
          <div key={item} class="stack tight">
            <h3>{label}</h3>
            {people.length === 0 && <p class="small muted">Nobody.</p>}
            <ul class="lines">
              {people.map((person) => (
                <li key={person.id}>{line(person, item, label)}</li>
              ))}
            </ul>
          </div>
        );
      })}
    </>
  );
}

export function Applicants({ view, applicants, send }: Stage<"applicants"> & { send: Send }) {
  const sending = useAction();

  function line({ key, id, name, tags, status }: Applicant, item: string, label: string) {
    const declined = status === "listed";
    const [act, who] = [declined ? "Decline" : "Take back", `${name || id} for ${label}`];
    const toggle = () =>
      sending.run(async () => {
        await send("PUT", "/decline", { person: key, item, declined });
        announce(`${declined ? "Declined" : "No longer declined"}: ${who}.`);
      });
    return (
      <>
        <div>
          <Named name={name || id} detail={[name && id, ...tags].filter(Boolean).join(", ")} />
          {status === "declined" && <Badge tone="bad">Declined</Badge>}
          {status === "overruled" && <Badge tone="warn">The coordinator undid your decline</Badge>}
        </div>
        {status !== "overruled" && (
          <Button look="compact" label={`${act} ${who}`} off={sending.busy} onClick={oncePerTap(toggle)}>
            {act}
          </Button>
        )}
      </>
    );
  }

  return (
    <Panel
      title="Who listed your projects"
      about="In the order of their names: you are not shown how highly. Somebody whom you decline will not get that project, unless the coordinator undoes it."
    >
      <Failure error={sending.error} />
      <ByProject view={view} lists={applicants} line={line} />
    </Panel>
  );
}

export function Students({ view, students }: Stage<"students">) {
  return (
    <Panel title="Your students">
      <ByProject
        view={view}
        lists={students}
        line={({ id, name, email }) => (
          <div>
            <Named name={name} detail={id === email && name ? undefined : id} />
            {email && (
              <p class="small">
                <a href={`mailto:${encodeURIComponent(email).replace("%40", "@")}`}>{email}</a>
              </p>
            )}
          </div>
        )}
      />
    </Panel>
  );
}
