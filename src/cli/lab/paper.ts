import type { Command } from "commander";
import { profileLines } from "../../formats/write/notation.ts";
import type { Example } from "../../lab/paper/claim.ts";
import { type PaperFindings, recomputePaper } from "../../lab/paper/recompute.ts";
import { sectionsText } from "../../messages/text.ts";
import { listOf } from "../../messages/words.ts";
import { saveTables, type TableFlags, withTableFlags } from "../table-files.ts";
import { print, printJson, printNote } from "../terminal.ts";

const WIDTH = 110;
const INDENT = " ".repeat("Example  ".length);
const MOST_LISTED = 8;

/** A label and its text, folded under itself. */
function labelled(label: string, text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - INDENT.length}}(?= |$)`, "g")) ?? [];
  return lines.map((line, row) => (row === 0 ? label : "").padEnd(INDENT.length) + line);
}

function exampleLines({ shows, problem, paretoEfficient, intensityEfficient, positional, borda }: Example): string[] {
  const listed = (set: string[]) => listOf(set, MOST_LISTED) || "none";
  return [
    ...labelled("Example", shows),
    ...profileLines(problem).map((line) => `${INDENT}  ${line}`),
    ...labelled(
      "",
      `Pareto-efficient: ${listed(paretoEfficient)}. Intensity-efficient: ${listed(intensityEfficient)}. ` +
        `Positional: ${listed(positional)}. Borda: ${listed(borda)}.`,
    ),
  ];
}

function describe({ paper, seed, claims }: PaperFindings): string {
  const preamble = [
    "These findings are about that version, under keener's reading of its definitions.",
    `The examples are not the paper's: they were searched for just now, with the seed ${JSON.stringify(seed)}.`,
    'The allocation "bac" gives b to person 1, a to 2 and c to 3.',
  ];
  return sectionsText([
    { heading: paper, lines: preamble },
    ...claims.map(({ name, claim, verdict, finding, counterexamples }) => ({
      heading: `${name}: ${verdict}`,
      lines: [...labelled("Claim", claim), ...labelled("Finding", finding), ...counterexamples.flatMap(exampleLines)],
    })),
  ]);
}

function tableOf({ paper, claims }: PaperFindings) {
  const rows = claims.flatMap(({ name, verdict, figures }) =>
    Object.entries(figures).map(([figure, values]) => [name, verdict, figure, [values].flat().join(", ")]),
  );
  return { name: paper, rows: [["Claim", "Verdict", "Figure", "Values"], ...rows] };
}

export function definePaper(lab: Command): void {
  withTableFlags(lab.command("paper"))
    .description("recompute the paper's Table 1 and test each of its results")
    .option("--seed <text>", "keys the random searches (default: 1)")
    .option("--json", "print the findings as JSON")
    .action(async ({ seed, json, ...files }: { seed?: string; json?: boolean } & TableFlags) => {
      const onProgress = ({ stage }: { stage: string }) => printNote(`${stage} …`);
      const findings = await recomputePaper({ seed, onProgress });
      if (json) printJson(findings);
      else print(describe(findings));
      saveTables(files, [tableOf(findings)]);
    });
}
