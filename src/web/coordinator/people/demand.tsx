import type { Demand } from "../../../api/rounds.ts";
import { Panel } from "../../parts/layout.tsx";
import { Legend } from "../../parts/legend.tsx";
import { type Column, Table } from "../../parts/table.tsx";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";

const REFRESH_SECONDS = 10;

function DemandBar({ demand: { first, seats }, longest }: { demand: Demand; longest: number }) {
  const share = (count: number) => `${(100 * count) / longest}%`;
  return (
    <div class="demand" aria-hidden="true">
      <span class="shade-1" style={{ width: share(Math.min(first, seats)) }} />
      <span class="shade-later" style={{ width: share(Math.max(0, first - seats)) }} />
      <span class="shade-free" style={{ width: share(Math.max(0, seats - first)) }} />
    </div>
  );
}

export function DemandPanel() {
  const { path, round } = useRound();
  const { data: demand } = useLoad(() => get<Demand[]>(`${path}/demand`), [round.revision], REFRESH_SECONDS);
  if (!demand) return null;
  const longest = demand.reduce((most, { first, seats }) => Math.max(most, first, seats), 1);
  const rows = [...demand].sort((a, b) => b.first - b.seats - (a.first - a.seats));
  const columns: Column<Demand>[] = [
    { title: "Item", value: ({ label }) => label },
    {
      title: "First choices against seats",
      look: "chart wide",
      cell: (row) => <DemandBar demand={row} longest={longest} />,
    },
    { title: "First choice", look: "number", value: ({ first }) => first },
    { title: "Seats", look: "number", value: ({ seats }) => seats },
    { title: "On a list", look: "number", value: ({ listed }) => listed },
  ];
  return (
    <Panel title="Demand against seats" about="The most oversubscribed come first.">
      <div class="wide">
        <Legend
          shades={[
            ["1", "First choices that fit"],
            ["later", "More than the seats"],
            ["free", "Seats to spare"],
          ]}
        />
      </div>
      <Table name="items by demand" rows={rows} columns={columns} pageSize={10} />
    </Panel>
  );
}
