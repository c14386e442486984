import type { Seat } from "../../api/runs.ts";
import { Panel } from "../parts/layout.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { Meter } from "../ui/meter.tsx";
import { countByItem, type ResultItem } from "./items.ts";

export function FillPanel({ items, seats }: { items: readonly ResultItem[]; seats: readonly Seat[] }) {
  const taken = countByItem(seats);
  const columns: Column<ResultItem>[] = [
    { title: "Item", value: ({ label }) => label },
    {
      title: "How full",
      look: "chart wide",
      cell: (item) => <Meter share={taken(item.id) / Math.max(1, item.seats)} />,
    },
    { title: "People", look: "number", value: ({ id }) => taken(id) },
    { title: "Seats", look: "number", value: (item) => item.seats },
  ];
  return (
    <Panel title="How full each item is">
      <Table name="items" rows={items} columns={columns} pageSize={10} />
    </Panel>
  );
}
