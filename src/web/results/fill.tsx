import type { Draft, Seat } from "../../api/runs.ts";
import { Panel } from "../parts/layout.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { Meter } from "../ui/meter.tsx";
import { countByItem, type ResultItem } from "./items.ts";

interface FillProps {
  items: readonly ResultItem[];
  seats: readonly Seat[];
  room?: Draft["room"];
}

export function FillPanel({ items, seats, room }: FillProps) {
  const taken = countByItem(seats);
  const left = new Map(room?.items.map((item) => [item.id, item.left]));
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
  const isShared = room !== undefined && room.groups.length > 0;
  if (isShared) columns.push({ title: "Room left", look: "number", value: ({ id }) => left.get(id) ?? "" });
  return (
    <Panel title="How full each item is" about={isShared && "The room that is left counts shared limits too."}>
      <Table name="items" rows={items} columns={columns} pageSize={10} />
    </Panel>
  );
}
