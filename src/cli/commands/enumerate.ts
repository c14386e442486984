import type { Command } from "commander";
import { dominanceGraph } from "../../audit/enumerate/dot.ts";
import { type Enumeration, enumerate } from "../../audit/enumerate.ts";
import { atMost, oneLine, type Section, sectionsText, tableLines } from "../../messages/text.ts";
import { listOf } from "../../messages/words.ts";
import type { Assignment } from "../../problem/document.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { saveAndSay, saveTables, type TableFlags, withTableFlags } from "../table-files.ts";
import { print, printNote } from "../terminal.ts";

type Flags = ProblemFlags & TableFlags & { json?: boolean; all?: boolean; dot?: string };

const MOST_SHOWN = 30;
const SETS = [
  ["intensityEfficient", "intensity-efficient"],
  ["positional", "positional"],
  ["borda", "Borda"],
] as const;

/** Allocations are named by their places among the Pareto-efficient ones, from 1. */
function describe(found: Enumeration, most: number): string {
  const { paretoEfficient, intensityEfficient, dominant, dominantUpToEquivalence, cycle } = found;
  const places = new Map(paretoEfficient.map((assignment, place) => [assignment, place + 1]));
  const name = (assignment: Assignment) => `#${places.get(assignment)}`;
  const members = SETS.map(([set]) => new Set(found[set]));
  const marksOf = (x: Assignment) => SETS.filter((_, set) => members[set].has(x)).map(([, words]) => words);

  // Where not all fit, the cycle and the best come first.
  const shown = [...new Set([...(cycle ?? []), ...SETS.flatMap(([set]) => found[set]), ...paretoEfficient])];
  const listed = shown.length > most ? shown.slice(0, most) : paretoEfficient;
  const table = tableLines([
    ["", ...paretoEfficient[0].map(({ person }) => oneLine(person))],
    ...listed.map((x) => [name(x), ...x.map(({ item }) => oneLine(item ?? "-")), marksOf(x).join(", ")]),
  ]);
  const hidden = paretoEfficient.length - listed.length;
  const counts = [["paretoEfficient", "Pareto-efficient"] as const, ...SETS].map(([set, words]) => [
    String(found[set].length),
    words,
  ]);
  const equivalent = found.equivalent.map((pair) => pair.map((place) => name(intensityEfficient[place])).join(" and "));
  const classes = (found.equivalenceClasses ?? [])
    .filter((places) => places.length > 1)
    .map((places) =>
      listOf(
        places.map((place) => name(intensityEfficient[place])),
        most,
      ),
    );
  const best = dominantUpToEquivalence && name(dominantUpToEquivalence);
  const sections: Section[] = [
    { heading: "Allocations", lines: tableLines(counts, [0]) },
    {
      heading: "The Pareto-efficient allocations, with a column for each person",
      lines: [...table, ...(hidden > 0 ? [`… and ${hidden} more. --all or --json lists them all.`] : [])],
    },
    {
      heading: dominant ? "Intensity-dominant" : "Intensity-dominant up to equivalence",
      lines: best ? [`${best} dominates every other${dominant ? "" : " or is equivalent to it"}.`] : [],
    },
    {
      heading: `Equivalent intensity-efficient allocations${found.moreEquivalent ? ` (the first ${equivalent.length} pairs)` : ""}`,
      lines: atMost(most, equivalent),
    },
    { heading: "Classes that chains of equivalences join", lines: atMost(most, classes) },
    {
      heading: "No allocation is intensity-efficient",
      lines: cycle ? [`Each dominates the next: ${[...cycle, cycle[0]].map(name).join(" > ")}`] : [],
    },
    { heading: "Assumed", lines: found.notes.map(oneLine) },
  ];
  return sectionsText(sections);
}

/** A row for each Pareto-efficient allocation. Equivalence classes are numbered from 1. */
function tableOf(found: Enumeration) {
  const { paretoEfficient, intensityEfficient, equivalenceClasses = [] } = found;
  const members = SETS.map(([set]) => new Set(found[set]));
  const classOf = new Map(
    equivalenceClasses.flatMap((places, at) => places.map((place) => [intensityEfficient[place], at + 1])),
  );
  const header = [
    "#",
    ...paretoEfficient[0].map(({ person }) => person),
    ...SETS.map(([, words]) => words),
    "equivalence class",
  ];
  const rows = paretoEfficient.map((x, place) => [
    place + 1,
    ...x.map(({ item }) => item),
    ...members.map((set) => (set.has(x) ? "yes" : "no")),
    classOf.get(x),
  ]);
  return { name: "The Pareto-efficient allocations", rows: [header, ...rows] };
}

async function drawGraph(found: Enumeration, file: string): Promise<string> {
  const dot = dominanceGraph(found);
  if (!/\.svg$/i.test(file)) return dot;
  const graphviz = await (await import("@viz-js/viz")).instance();
  return graphviz.renderString(dot, { format: "svg" });
}

async function run(file: string, flags: Flags): Promise<void> {
  const found = await enumerate((await loadProblem(file, flags)).document);
  if (flags.dot !== undefined) {
    saveAndSay(flags.dot, await drawGraph(found, flags.dot));
    if (/\.(png|pdf|jpe?g|eps)$/i.test(flags.dot))
      printNote("Note: That is DOT text. For a picture, end its name in .svg.");
  }
  // Indented, the longest lists would be four times the size.
  print(flags.json ? JSON.stringify(found) : describe(found, flags.all ? Infinity : MOST_SHOWN));
  saveTables(flags, [tableOf(found)]);
}

export function define(program: Command): void {
  const command = program
    .command("enumerate")
    .description("list the efficient, positional and Borda allocations of a problem of up to about 8 × 8")
    .argument("<file>", "the preferences")
    .option("--all", `list every allocation, not only the first ${MOST_SHOWN}`)
    .option(
      "--dot <file>",
      "also write the dominance graph: a picture if the name ends in .svg, or else DOT for Graphviz",
    )
    .option("--json", "print the lists as JSON");
  withProblemFlags(withTableFlags(command)).action(run);
}
