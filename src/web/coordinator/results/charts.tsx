import type { Figures, RuleComparison } from "../../../api/runs.ts";
import type { Finding } from "../../../audit/verdict.ts";
import { countOf, ordinal } from "../../../messages/words.ts";
import type { RuleName } from "../../../rules/types.ts";
import { Panel } from "../../parts/layout.tsx";
import { Legend } from "../../parts/legend.tsx";
import { type Column, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Badge, Bullets } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useRound } from "../round/round-context.ts";
import { RULE_TITLES } from "../round/rule-names.ts";

export const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count, 0);

/** Everybody who answered, by the choice that they got. */
function bandsOf({ choices, placed, unplaced }: Figures): [shade: string, words: string, count: number][] {
  const top = [0, 1, 2].map((index) => choices[index] ?? 0);
  return [
    ...top.map((count, index): [string, string, number] => [`${index + 1}`, `${ordinal(index + 1)} choice`, count]),
    ["later", "Lower", placed - sum(top)],
    ["none", "No place", unplaced],
  ];
}

function Bar({ figures }: { figures: Figures }) {
  const bands = bandsOf(figures).filter(([, , count]) => count > 0);
  const words = bands.map(([, name, count]) => `${name}: ${count}`).join(", ");
  return (
    <div class="bands" role="img" aria-label={words} title={words}>
      {bands.map(([shade, , count]) => (
        <span key={shade} class={`shade-${shade}`} style={{ flexGrow: count }} />
      ))}
    </div>
  );
}

export function ChoicesChart({ figures }: { figures: Figures }) {
  const bands = bandsOf(figures).filter(([, , count]) => count > 0);
  return (
    <div class="stack tight">
      <Bar figures={figures} />
      <Legend shades={bands.map(([shade, words, count]) => [shade, `${words}: ${count}`])} />
    </div>
  );
}

const FINDINGS = { yes: ["good", "Proved"], no: ["warn", "No"], unknown: ["plain", "Unknown"] } as const;

function FindingBadge({ finding }: { finding: Finding }) {
  const [tone, words] = FINDINGS[finding];
  return <Badge tone={tone}>{words}</Badge>;
}

type Row = RuleComparison["rules"][number];

export function Comparison({
  comparison: { rules, refused, rankingsAlone },
  current,
}: {
  comparison: RuleComparison;
  current: RuleName;
}) {
  const { change, startRun } = useRound();
  const switching = useAction();
  const use = (rule: RuleName) => switching.run(() => change({ rule }).then(() => startRun()));
  const columns: Column<Row>[] = [
    {
      title: "Rule",
      cell: ({ rule }) => <span class={rule === current ? "name" : undefined}>{RULE_TITLES[rule]}</span>,
    },
    { title: "Choices received", look: "chart", cell: (row) => <Bar figures={row} /> },
    { title: "1st choice", look: "number wide", value: ({ choices }) => choices[0] ?? 0 },
    { title: "No place", look: "number wide", value: ({ unplaced }) => unplaced },
    { title: "Keener pairs", look: "number", value: ({ inversions }) => inversions },
    { title: "Efficient", look: "wide", cell: (row) => <FindingBadge finding={row.intensityEfficient} /> },
    {
      title: "Use",
      look: "actions",
      cell: ({ rule }) =>
        rule !== current && (
          <Button
            look="quiet compact"
            label={`Use ${RULE_TITLES[rule]}`}
            off={switching.busy}
            onClick={() => use(rule)}
          >
            Use
          </Button>
        ),
    },
  ];
  return (
    <Panel
      title="The rules compared"
      about="The same answers under each rule. In a keener pair, one person wants a swap more than the other wants to keep their item: fewer is better."
    >
      {rules.length > 0 && <Legend shades={bandsOf(rules[0]).map(([shade, words]) => [shade, words])} />}
      <Table name="rules" rows={rules} columns={columns} />
      <Failure error={switching.error} />
      {rankingsAlone && (
        <p class="small muted">
          Going by rankings alone, without how much people care, the rule “{RULE_TITLES[rankingsAlone.rule]}” would{" "}
          {rankingsAlone.moved === 0
            ? "give the same result"
            : `place ${countOf(rankingsAlone.moved, "person", "people")} differently and leave ${countOf(rankingsAlone.inversions, "keener pair")}`}
          .
        </p>
      )}
      {refused.length > 0 && (
        <details class="small">
          <summary>Rules that cannot take this round</summary>
          <Bullets lines={refused.map(({ rule, reason }) => `${RULE_TITLES[rule]}: ${reason}`)} />
        </details>
      )}
    </Panel>
  );
}
