import type { Figures, RuleComparison } from "../../api/runs.ts";
import { countOf } from "../../messages/words.ts";
import type { RuleName } from "../../rules/types.ts";
import { Named, Panel } from "../parts/layout.tsx";
import { Legend } from "../parts/legend.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { Badge, Bullets } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { Bar, bandsOf } from "./charts.tsx";

const FINDINGS = { yes: ["good", "Proved"], no: ["warn", "No"], unknown: ["plain", "Unknown"] } as const;

function FindingBadge({ finding }: { finding: Figures["intensityEfficient"] }) {
  const [tone, words] = FINDINGS[finding];
  return <Badge tone={tone}>{words}</Badge>;
}

export interface ComparisonProps {
  /** The draft's own. */
  rule: RuleName;
  /** False if it keeps close to an earlier draft, which no row of the comparison does. */
  isAfresh: boolean;
  titleOf: (rule: RuleName) => string;
  /** Makes a draft by this rule. */
  onUse: (rule: RuleName) => Promise<unknown>;
}

type Row = RuleComparison["rules"][number];

export function ComparisonPanel(props: ComparisonProps & { comparison: RuleComparison; figures: Figures }) {
  const { comparison, figures, isAfresh, titleOf, onUse } = props;
  const { rules, refused, rankingsAlone, priority } = comparison;
  const switching = useAction();
  const own: Row = { ...figures, rule: props.rule };
  const rows = isAfresh ? rules.map((row) => (row.rule === own.rule ? own : row)) : [own, ...rules];
  const columns: Column<Row>[] = [
    {
      title: "Rule",
      cell: (row) => (row === own ? <Named name={titleOf(row.rule)} detail="This draft" /> : titleOf(row.rule)),
    },
    { title: "Choices received", look: "chart", cell: (row) => <Bar figures={row} /> },
    { title: "1st choice", look: "number wide", value: ({ choices }) => choices[0] ?? 0 },
    { title: "No place", look: "number wide", value: ({ unplaced }) => unplaced },
    { title: "Keener pairs", look: "number", value: ({ inversions }) => inversions },
    { title: "Efficient", look: "wide", cell: (row) => <FindingBadge finding={row.intensityEfficient} /> },
    {
      title: "Use",
      look: "actions",
      cell: (row) =>
        row !== own && (
          <Button
            look="quiet compact"
            label={`Use ${titleOf(row.rule)}`}
            off={switching.busy}
            onClick={() => switching.run(() => onUse(row.rule))}
          >
            Use
          </Button>
        ),
    },
  ];
  return (
    <Panel
      title="The rules compared"
      about={`The same answers under each rule${isAfresh ? "" : ", worked out afresh"}. In a keener pair, one person wants a swap more than the other wants to keep their item: fewer is better.`}
    >
      {rules.length > 0 && <Legend shades={bandsOf(rules[0]).map(([shade, words]) => [shade, words])} />}
      <Table name="rules" rows={rows} columns={columns} />
      <Failure error={switching.error} />
      {priority && <p class="small muted">{priority.join(" ")}</p>}
      {rankingsAlone && (
        <p class="small muted">
          Going by rankings alone, without how much people care, the rule “{titleOf(rankingsAlone.rule)}” would{" "}
          {rankingsAlone.moved === 0
            ? "give the same result"
            : `place ${countOf(rankingsAlone.moved, "person", "people")} differently and leave ${countOf(rankingsAlone.inversions, "keener pair")}`}
          .
        </p>
      )}
      {refused.length > 0 && (
        <details class="small">
          <summary>Rules that cannot take this round</summary>
          <Bullets lines={refused.map(({ rule, reason }) => `${titleOf(rule)}: ${reason}`)} />
        </details>
      )}
    </Panel>
  );
}
