import type { Seat } from "../../../api/runs.ts";
import { Panel } from "../../parts/layout.tsx";
import { type Column, Table } from "../../parts/table.tsx";
import { Meter } from "../../ui/meter.tsx";
import { useRound } from "../round/round-context.ts";

export function countByItem(seats: readonly Seat[]): (item: string) => number {
  const counts = new Map<string | null, number>();
  for (const { item } of seats) counts.set(item, (counts.get(item) ?? 0) + 1);
  return (item) => counts.get(item) ?? 0;
}

export function FillPanel({ seats }: { seats: readonly Seat[] }) {
  const { round, labelOf, seatsOf } = useRound();
  const taken = countByItem(seats);
  const columns: Column<string>[] = [
    { title: "Item", value: labelOf },
    {
      title: "How full",
      look: "chart wide",
      cell: (item) => <Meter share={taken(item) / Math.max(1, seatsOf(item))} />,
    },
    { title: "People", look: "number", value: taken },
    { title: "Seats", look: "number", value: seatsOf },
  ];
  return (
    <Panel title="How full each item is">
      <Table name="items" rows={round.items.map(({ id }) => id)} columns={columns} pageSize={10} />
    </Panel>
  );
}
