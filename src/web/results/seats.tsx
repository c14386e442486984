import { useState } from "preact/hooks";
import type { Outcome } from "../../api/participant.ts";
import type { Seat } from "../../api/runs.ts";
import { Reasons } from "../answer/reasons.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Named, Panel } from "../parts/layout.tsx";
import { actionColumn, type Column, type Filter, Table } from "../parts/table.tsx";
import { tagColumns, tagFilters } from "../parts/tags.tsx";
import { Await } from "../ui/failure.tsx";
import { Badge, Bullets } from "../ui/notice.tsx";
import { useLoad } from "../ui/use-load.ts";
import { countByItem, type ResultItem } from "./items.ts";
import { MoveDialog, type Moving } from "./move.tsx";
import { choiceWords, whoOf } from "./words.ts";

const FILTERS: Filter<Seat>[] = [
  ["Everybody", () => true],
  ["No place", ({ item }) => item === null],
  ["Not their first choice", ({ item, choice }) => item !== null && choice !== 1],
  ["Pinned", ({ pinned }) => pinned],
  ["Did not answer", ({ answered }) => !answered],
];

export interface SeatsProps extends Moving {
  items: readonly ResultItem[];
  /** What this person is told. */
  explain: (seat: Seat) => Promise<Outcome>;
  /** Their tags, by which the table can then be searched and filtered. */
  tagsOf?: (person: string) => readonly string[];
}

function Why({ seat, explain, onClose }: Pick<SeatsProps, "explain"> & { seat: Seat; onClose: () => void }) {
  const loaded = useLoad(() => explain(seat), []);
  return (
    <Dialog title={`What ${whoOf(seat)} is told`} onClose={onClose}>
      <p>
        <Named name={seat.label ?? "No place"} detail={choiceWords(seat)} />
      </p>
      <Await loaded={loaded} isPart>
        {({ missed, notes }) => (
          <>
            {missed.length > 0 && <Reasons missed={missed} />}
            <div class="small muted">
              <Bullets lines={notes} />
            </div>
          </>
        )}
      </Await>
    </Dialog>
  );
}

export function SeatsPanel({
  seats,
  items,
  explain,
  tagsOf = () => [],
  ...moving
}: SeatsProps & { seats: readonly Seat[] }) {
  const [asked, setAsked] = useState<Seat>();
  const [moved, setMoved] = useState<Seat>();
  const groups = new Map<string | null, string>(items.map(({ id, groups }) => [id, groups.join(", ")]));
  const tags = ({ person }: Seat) => tagsOf(person);

  const columns: Column<Seat>[] = [
    {
      title: "Person",
      value: (seat) => `${whoOf(seat)} ${seat.person}`,
      cell: (seat) => <Named name={seat.name} detail={seat.person} />,
    },
    ...tagColumns(seats, tags),
    {
      title: "Gets",
      value: ({ item, label }) => `${label ?? "No place"} ${groups.get(item) ?? ""}`,
      cell: ({ item, label, pinned }) => (
        <>
          {label ?? <Badge tone="bad">No place</Badge>} {pinned && <Badge tone="info">Pinned</Badge>}
          {groups.get(item) && <span class="detail small muted"> {groups.get(item)}</span>}
        </>
      ),
    },
    { title: "Choice", look: "wide", value: choiceWords },
    actionColumn(whoOf, { Explain: setAsked, Move: setMoved }),
  ];
  return (
    <Panel title="Who gets what">
      <Table name="places" rows={seats} columns={columns} filters={[...FILTERS, ...tagFilters(seats, tags)]} />
      {asked && <Why seat={asked} explain={explain} onClose={() => setAsked(undefined)} />}
      {moved && (
        <MoveDialog
          {...moving}
          seat={moved}
          items={items}
          taken={countByItem(seats)}
          onClose={() => setMoved(undefined)}
        />
      )}
    </Panel>
  );
}
