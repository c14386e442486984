import { useState } from "preact/hooks";
import type { Supervision } from "../../../api/supervisors.ts";
import { Acts } from "../../parts/act.tsx";
import { confirmFirst, Dialog } from "../../parts/dialog.tsx";
import { CopyLink, LocalLinksWarning, Named, Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Await, Failure } from "../../ui/failure.tsx";
import { Badge, Hero } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Download } from "../download.tsx";
import { nameOf, useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";
import { Proposals } from "./proposals.tsx";
import { useSupervision } from "./use-supervision.ts";

const STAGES = [
  ["supervisorsPropose", "Propose and edit their own projects", "Until the round opens. You accept each one."],
  [
    "supervisorsReview",
    "See who listed their projects, and decline somebody",
    "From closing until publication. They never see how highly. A decline is a ban, which you can undo.",
  ],
  ["supervisorsSeeResult", "See their students", "After publication, with names and addresses."],
] as const;

function Stages() {
  const { round, change } = useRound();
  const saving = useAction();
  const [sent, setSent] = useState<Record<string, boolean>>({});
  const set = (stage: Record<string, boolean>) =>
    saving.run(() => {
      setSent(stage);
      return change(() => stage).finally(() => setSent({}));
    });
  return (
    <Panel
      title="What a supervisor’s link lets them do"
      about="It needs no account, and shows nothing of any other supervisor’s."
    >
      {STAGES.map(([name, label, hint]) => (
        <label key={name} class="tick">
          <input
            type="checkbox"
            checked={sent[name] ?? round[name]}
            aria-disabled={saving.busy}
            onClick={(event) => (saving.busy ? event.preventDefault() : set({ [name]: !round[name] }))}
          />
          <span>
            <strong>{label}</strong> <span class="small muted">{hint}</span>
          </span>
        </label>
      ))}
      <Failure error={saving.error} />
    </Panel>
  );
}

function Declines({ declines }: Pick<Supervision, "declines">) {
  const { round, people, labelOf, change } = useRound();
  const undoing = useAction();
  if (declines.length === 0 && !round.supervisorsReview) return null;
  const byKey = new Map(people.map((person) => [person.key, person]));
  const rows = declines.map((each) => ({ ...each, who: byKey.get(each.person) ?? { id: "", name: "" } }));
  type Row = (typeof rows)[number];

  const undo = ({ who, item }: Row) =>
    undoing.run(() =>
      change(({ bans }) => ({ bans: bans.filter((ban) => ban.person !== who.id || ban.item !== item) })),
    );
  const columns: Column<Row>[] = [
    { title: "Person", value: ({ who }) => nameOf(who), cell: ({ who }) => <Named name={who.name} detail={who.id} /> },
    {
      title: "Declined for",
      value: ({ item, group }) => `${labelOf(item)} ${group}`,
      cell: ({ item, group }) => <Named name={labelOf(item)} detail={`by ${group}`} />,
    },
    {
      title: "Actions",
      look: "actions",
      cell: (row) =>
        row.stands ? (
          <Button
            look="quiet compact"
            label={`Undo the decline of ${nameOf(row.who)} for ${labelOf(row.item)}`}
            onClick={() => undo(row)}
          >
            Undo
          </Button>
        ) : (
          <Badge tone="plain">Undone</Badge>
        ),
    },
  ];
  return (
    <Panel title="Declines" about={rows.length > 0 ? "Each is a ban until you undo it." : "Nobody has been declined."}>
      <Failure error={undoing.error} />
      {rows.length > 0 && <Table name="declines" rows={rows} columns={columns} pageSize={10} />}
    </Panel>
  );
}

function Links({ links, onChange }: Pick<Supervision, "links"> & { onChange: (supervision: Supervision) => void }) {
  const { round, path, send } = useRound();
  const [group, setGroup] = useState<string>();
  const shown = links.find((each) => each.group === group);

  async function replace() {
    const lines = [`The link that ${group} has will stop working. Their projects, proposals and declines stay.`];
    await confirmFirst({ title: "Replace the link?", lines, action: "Replace it" });
    onChange(await send("POST", "/supervisors/link", { group }));
  }

  const columns: Column<(typeof links)[number]>[] = [
    {
      title: "Supervisor",
      value: (row) => `${row.group} ${row.email}`,
      cell: (row) => <Named name={row.group} detail={row.email} />,
    },
    actionColumn<(typeof links)[number]>((row) => `of ${row.group}`, { Link: (row) => setGroup(row.group) }),
  ];
  return (
    <Panel
      title="Links"
      about="Each supervisor has one for the whole round."
      actions={
        <Download path={`${path}/supervisors/links.csv`} look="compact">
          All links
        </Download>
      }
    >
      {round.linksAreLocal && <LocalLinksWarning />}
      <Table name="supervisors" rows={links} columns={columns} pageSize={10} />
      {shown && (
        <Dialog title={shown.group} onClose={() => setGroup(undefined)}>
          <CopyLink label="Their link" link={shown.link} hint="Whoever has it can act as them." />
          <Acts acts={[["Replace the link", replace]]} />
        </Dialog>
      )}
    </Panel>
  );
}

export function SupervisorsTab() {
  const { round } = useRound();
  const loaded = useSupervision();
  if (round.groups.length === 0) {
    return (
      <Hero tone="plain" icon="person" title="No supervisors yet" isPart>
        <p>A supervisor is a shared limit. Add or upload them, and each gets a link with which to propose projects.</p>
        <a class="button" href={roundAddress(round.id, "limits")}>
          Go to limits
        </a>
      </Hero>
    );
  }
  return (
    <>
      <Stages />
      <Await loaded={loaded} isPart>
        {({ links, declines }) => (
          <>
            <Proposals loaded={loaded} />
            <Declines declines={declines} />
            <Links links={links} onChange={loaded.set} />
          </>
        )}
      </Await>
    </>
  );
}
