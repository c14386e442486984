import type { Project, ProposalDecisions, ShownProposal, Supervision } from "../../../api/supervisors.ts";
import { countOf, listOf } from "../../../messages/words.ts";
import { titleOf } from "../../../round/supervisors/proposals.ts";
import { withConsequences } from "../../parts/dialog.tsx";
import { Panel } from "../../parts/layout.tsx";
import { type Column, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { oncePerTap } from "../../ui/once-per-tap.ts";
import { useAction } from "../../ui/use-action.ts";
import type { Loaded } from "../../ui/use-load.ts";
import { useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";
import { useSupervision } from "./use-supervision.ts";

const FIELDS: Record<keyof Project, string> = {
  label: "Title",
  capacity: "Places",
  openTo: "Open to",
  description: "Description",
};

const waitingIn = (supervision?: Supervision) => supervision?.proposals.filter(({ isRejected }) => !isRejected) ?? [];

const shown = (value: Project[keyof Project]) =>
  Array.isArray(value) ? listOf(value) || "all" : String(value) || "none";

function Wish({ proposal }: { proposal: ShownProposal }) {
  const { wanted, present, group } = proposal;
  const fields = (Object.keys(FIELDS) as (keyof Project)[]).filter((field) => present || field !== "label");
  return (
    <>
      <span class="name">{present?.label ?? wanted.label}</span>
      <span class="detail small muted">
        {present ? "A change by" : "New, by"} {group}
      </span>
      {fields.map((field) => {
        const value = wanted[field];
        if (value === undefined || (!present && value === "")) return null;
        return (
          <p key={field} class="small as-typed">
            {FIELDS[field]}:{" "}
            {present && (
              <>
                <del>{shown(present[field])}</del> →{" "}
              </>
            )}
            {shown(value)}
          </p>
        );
      })}
    </>
  );
}

export function Proposals({ loaded }: { loaded: Loaded<Supervision> }) {
  const { send, round } = useRound();
  const deciding = useAction();
  const waiting = waitingIn(loaded.data);
  if (waiting.length === 0 && !round.supervisorsPropose) return null;

  const decide = (decisions: ProposalDecisions) =>
    deciding.run(() =>
      withConsequences((confirm) => send("POST", "/supervisors/decisions", { ...decisions, confirm })).finally(
        loaded.reload,
      ),
    );
  const columns: Column<ShownProposal>[] = [
    { title: "Proposal", value: (each) => `${each.group} ${titleOf(each)}`, cell: (each) => <Wish proposal={each} /> },
    {
      title: "Actions",
      look: "actions",
      // The next proposal moves up into this one's place.
      cell: (each) =>
        Object.entries({ accept: "Accept", reject: "Turn down" }).map(([how, words]) => (
          <Button
            key={how}
            look="quiet compact"
            label={`${words} ${titleOf(each)}`}
            onClick={oncePerTap(() => decide({ [how]: [each.id] }))}
          >
            {words}
          </Button>
        )),
    },
  ];
  return (
    <Panel
      title="Proposals"
      about={waiting.length > 0 ? "Nothing is offered or changed until you accept it." : "None is waiting."}
      actions={
        waiting.length > 1 && (
          <Button look="compact" off={deciding.busy} onClick={() => decide({ accept: waiting.map(({ id }) => id) })}>
            Accept all {waiting.length}
          </Button>
        )
      }
    >
      <Failure error={deciding.error} />
      {waiting.length > 0 && <Table name="proposals" rows={waiting} columns={columns} pageSize={10} />}
    </Panel>
  );
}

/** Keeps a round from being opened without a project that was proposed in time. */
export function WaitingProposals() {
  const { id } = useRound().round;
  const { length } = waitingIn(useSupervision().data);
  if (length === 0) return null;
  return (
    <Notice tone="info">
      <p>
        Waiting for you: <a href={roundAddress(id, "supervisors")}>{countOf(length, "proposal")} from supervisors</a>.
      </p>
    </Notice>
  );
}
