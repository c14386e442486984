import type { Draft, Seat } from "../../api/runs.ts";
import { groupBy } from "../../base/collections.ts";
import { NO_LIMIT } from "../../problem/document.ts";
import { Named, Panel } from "../parts/layout.tsx";
import { type Column, type Filter, Table } from "../parts/table.tsx";
import { Meter } from "../ui/meter.tsx";
import type { ResultItem } from "./items.ts";
import { namesIn, whoOf } from "./words.ts";

type Load = NonNullable<Draft["room"]>["groups"][number];

const FILTERS: Filter<Load>[] = [
  ["All", () => true],
  ["Full", ({ left }) => left === 0],
  ["With room", ({ left }) => left > 0],
  ["With nobody", ({ load }) => load === 0],
];

interface LoadsProps {
  loads: readonly Load[];
  items: readonly ResultItem[];
  seats: readonly Seat[];
}

export function LoadsPanel({ loads, items, seats }: LoadsProps) {
  const holders = groupBy(seats, ({ item }) => item);
  const itemsOf = groupBy(
    items.flatMap(({ id, groups }) => groups.map((group) => ({ id, group }))),
    ({ group }) => group,
  );
  const studentsOf = ({ id }: Load) => itemsOf.get(id)?.flatMap((item) => holders.get(item.id) ?? []) ?? [];
  const columns: Column<Load>[] = [
    {
      title: "Name",
      value: (group) => [group.id, ...studentsOf(group).map(whoOf)].join(" "),
      cell: (group) => <Named name={group.id} detail={namesIn(studentsOf(group))} />,
    },
    {
      title: "How full",
      look: "chart wide",
      cell: ({ load, capacity }) => <Meter share={capacity > 0 ? load / capacity : 0} />,
    },
    { title: "Load", look: "number", value: ({ load }) => load },
    {
      title: "Limit",
      look: "number",
      value: ({ capacity }) => capacity,
      cell: ({ min, capacity }) => {
        if (capacity === NO_LIMIT) return min ? `${min} or more` : "none";
        return min ? `${min} to ${capacity}` : capacity;
      },
    },
  ];
  return (
    <Panel title="Loads" about="Of each supervisor, or other shared limit.">
      <Table name="loads" rows={loads} columns={columns} filters={FILTERS} pageSize={10} />
    </Panel>
  );
}
