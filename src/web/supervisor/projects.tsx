import { useState } from "preact/hooks";
import type { Project, ShownProposal, SupervisorView } from "../../api/supervisors.ts";
import { countOf, listOf } from "../../messages/words.ts";
import { confirmFirst } from "../parts/dialog.tsx";
import { Panel } from "../parts/layout.tsx";
import { toast } from "../parts/toast.ts";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import type { Method } from "../ui/http.ts";
import { Badge } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Editing, ProjectDialog } from "./project-dialog.tsx";

/** Resolves once the page shows what came of it. */
export type Send = (method: Method, path: string, body?: unknown) => Promise<void>;

/** An item, a proposal for a new one, or an item as a proposal would leave it. */
type Entry = Project & { item?: string; proposal?: ShownProposal };

function entriesOf({ items, proposing }: SupervisorView): Entry[] {
  const proposals = proposing?.proposals ?? [];
  const fresh = proposals.filter(({ item }) => item === null);
  return [
    ...items.map(({ id, ...project }) => {
      const proposal = proposals.find(({ item }) => item === id);
      return { ...project, ...proposal?.wanted, item: id, proposal };
    }),
    ...fresh.map((proposal) => ({ ...(proposal.wanted as Project), proposal })),
  ];
}

function Status({ item, proposal }: Entry) {
  if (!proposal) return <Badge tone="good">Accepted</Badge>;
  const what = item ? "Change" : "Proposal";
  return proposal.isRejected ? <Badge tone="bad">{what} turned down</Badge> : <Badge tone="info">{what} sent</Badge>;
}

export function Projects({ view, send }: { view: SupervisorView; send: Send }) {
  const [editing, setEditing] = useState<Editing>();
  const withdrawing = useAction();
  const { proposing } = view;
  const entries = entriesOf(view);

  const withdraw = ({ label, item }: Entry, { id }: ShownProposal) =>
    withdrawing.run(async () => {
      const lines = [item ? `Your change to ${label} will be dropped.` : `${label} will be deleted.`];
      await confirmFirst({ title: "Withdraw it?", lines, action: "Withdraw it", isDestructive: true });
      await send("DELETE", `/proposals/${id}`);
    });

  return (
    <Panel
      title="Your projects"
      about={entries.length === 0 && "You have none yet."}
      actions={
        proposing && (
          <Button look="primary compact" icon="plus" onClick={() => setEditing({})}>
            Propose a project
          </Button>
        )
      }
    >
      <Failure error={withdrawing.error} />
      <ul class="projects">
        {entries.map((entry) => {
          const { proposal, ...project } = entry;
          const { item, label, description, capacity, openTo } = project;
          return (
            <li key={item ?? proposal?.id} class="stack tight">
              <div class="row apart">
                <h3>{label}</h3>
                {proposing && <Status {...entry} />}
              </div>
              <p class="small muted">
                {countOf(capacity, "place")}
                {openTo.length > 0 && `, open only to ${listOf(openTo)}`}
              </p>
              {description && <p class="as-typed">{description}</p>}
              {proposing && (
                <div class="row">
                  <Button
                    look="compact"
                    label={`Edit ${label}`}
                    onClick={() => setEditing({ ...project, replaces: proposal?.id })}
                  >
                    Edit
                  </Button>
                  {proposal && (
                    <Button look="quiet compact" label={`Withdraw ${label}`} onClick={() => withdraw(entry, proposal)}>
                      Withdraw
                    </Button>
                  )}
                </div>
              )}
            </li>
          );
        })}
      </ul>
      {editing && (
        <ProjectDialog
          editing={editing}
          tags={proposing?.tags ?? []}
          onSend={(input) => send("POST", "/proposals", input).then(() => toast("Sent to the coordinator."))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Panel>
  );
}
