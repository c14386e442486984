import type { Run } from "../../../api/runs.ts";
import { countOf } from "../../../messages/words.ts";
import { Named, Panel } from "../../parts/layout.tsx";
import { type Column, Table } from "../../parts/table.tsx";
import { Badge } from "../../ui/notice.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";

function Status({ run: { status, published, outdated } }: { run: Run }) {
  if (published) return <Badge tone="good">Published</Badge>;
  if (status === "failed") return <Badge tone="bad">Failed</Badge>;
  if (status === "cancelled") return <Badge tone="plain">Cancelled</Badge>;
  return outdated ? <Badge tone="plain">Out of date</Badge> : <Badge tone="info">Up to date</Badge>;
}

function mannerOf({ fewestMovesFrom: from, moveUp, secondRound, trial: { pins } }: Run): string {
  const parts = [
    secondRound && `Round ${secondRound}`,
    from && `${moveUp ? "Moved up" : "Fewest moves"} from draft ${from}`,
    pins.length > 0 && countOf(pins.length, "trial pin"),
  ];
  return parts.filter(Boolean).join(" · ");
}

export function History() {
  const { round, runs, titleOf } = useRound();
  const columns: Column<Run>[] = [
    {
      title: "Draft",
      value: ({ number }) => number,
      cell: ({ number, status }) =>
        status === "done" ? (
          <a href={`${roundAddress(round.id, "result")}/${number}`}>Draft {number}</a>
        ) : (
          `Draft ${number}`
        ),
    },
    {
      title: "Rule",
      cell: (run) => <Named name={titleOf(run.rule)} detail={mannerOf(run)} />,
    },
    {
      title: "Made",
      look: "wide",
      cell: ({ startedAt, startedBy }) => <Named name={formatMoment(startedAt)} detail={startedBy} />,
    },
    { title: "Status", cell: (run) => <Status run={run} /> },
  ];
  return (
    <Panel title="All drafts">
      <Table name="drafts" rows={runs} columns={columns} pageSize={10} />
    </Panel>
  );
}
