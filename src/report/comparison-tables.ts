import { range } from "../base/integers.ts";
import { isCounted } from "../base/overtime.ts";
import type { Comparison } from "../explain/comparison.ts";
import { comparisonRows, priorityRows } from "./text/comparison.ts";

/** The tables of a comparison, as they are printed. */
export function comparisonTables(comparison: Comparison) {
  return [
    { name: "The rules", rows: comparisonRows(comparison.rules.map((entry) => [entry.rule, entry])) },
    { name: "What priority changed", rows: priorityRows(comparison) },
  ].filter(({ rows }) => rows.length > 0);
}

/** A row for each rule, in full precision and with every choice. */
export function comparisonFigures({ rules, seed }: Comparison) {
  const levels = range(Math.max(0, ...rules.map(({ choices }) => choices.length)));
  const figures = ["placed", "mean choice", "mean rating", "inversions"];
  const verdict = ["Pareto-efficient", "intensity-efficient", "may place more", "cut short"];
  return [
    ["rule", "seed", ...figures, ...verdict, ...levels.map((level) => `choice ${level + 1}`)],
    ...rules.map((run) => [
      run.rule,
      seed,
      run.placed,
      run.meanChoice,
      run.meanRating,
      isCounted(run.inversions) ? run.inversions : null,
      run.paretoEfficient,
      run.intensityEfficient,
      run.mayPlaceMore ?? 0,
      run.cutShort ? "yes" : "no",
      ...levels.map((level) => run.choices[level] ?? 0),
    ]),
  ];
}
