import { InputError, type Issue } from "../../base/errors.ts";
import { range } from "../../base/integers.ts";
import { describeValue, isRecord } from "../../base/untrusted.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { quote } from "../../messages/words.ts";
import { allSpans, countGaps } from "../gaps.ts";
import { levelsByItem } from "../read/levels.ts";
import { readPreference } from "../read/preference.ts";
import { positionsOn } from "../relation/positions.ts";
import { aloneOrTied } from "../ties.ts";
import type { Gap, Statement } from "../types.ts";

/** `values[i][j]` is s(items[i], items[j]). Only the order of the values matters. */
export interface IntensityFunction {
  items: readonly string[];
  values: readonly (readonly number[])[];
}

interface AxiomBreach {
  axiom: "reversal" | "translocation consistency";
  /** The pairs whose values break it. */
  pairs: [string, string][];
  message: string;
}

export type AxiomCheck =
  | { holds: false; breaches: AxiomBreach[] }
  | {
      holds: true;
      /** Whether s(a, b) = −s(b, a) as given. The canonical form always is. */
      skewSymmetric: boolean;
      /** Whether no two items and no two gaps tie. */
      strict: boolean;
      /** Definition 3: 0 for indifference, and 1, 2 … for the sizes of gap from the smallest. */
      canonical: IntensityFunction;
      /** The same relation, as a problem document writes it. */
      statement: Required<Pick<Statement, "ranking" | "gaps">>;
    };

type Pair = [number, number];

const MOST_ITEMS = 300;

/**
 * Checks the order that a function puts on pairs for the axioms behind Definition 2. Numbers make it a weak order,
 * which leaves reversal and translocation consistency. Each that fails comes with one witness.
 */
export function checkIntensityFunction(given: IntensityFunction): AxiomCheck {
  const issues = faultsOf(given);
  if (issues.length > 0) throw new InputError(issues);
  const { items, values } = given;
  const pairs = range(items.length).flatMap((a) => range(items.length).map((b): Pair => [a, b]));
  pairs.sort(([a, b], [c, d]) => compare(values[a][b], values[c][d]));
  const breaches = [breachOfReversal(given, pairs), breachOfTranslocation(given)].filter(
    (breach) => breach !== undefined,
  );
  if (breaches.length > 0) return { holds: false, breaches };

  const statement = statementOf(given);
  const preference = readPreference(statement);
  const positions = positionsOn("canonical", preference.relation);
  const levelOf = levelsByItem(preference);
  const levels = items.map((item) => levelOf.get(item) as number);
  return {
    holds: true,
    skewSymmetric: pairs.every(([a, b]) => values[a][b] === -values[b][a]),
    strict: preference.relation.sizes === countGaps(items.length),
    canonical: { items: [...items], values: levels.map((p) => levels.map((q) => positions.numerator(p, q))) },
    statement,
  };
}

function compare(a: number, b: number): number {
  return Number(a > b) - Number(a < b);
}

function faultsOf(given: unknown): Issue[] {
  const { items, values } = isRecord(given) ? given : { items: undefined, values: undefined };
  if (!Array.isArray(items) || items.length > MOST_ITEMS || [...items].some((item) => typeof item !== "string")) {
    return [intensityIssue("function-items-malformed", { path: "items", most: MOST_ITEMS })];
  }
  const issues: Issue[] = items.flatMap((item, index) =>
    items.indexOf(item) < index ? [intensityIssue("function-item-repeated", { path: `items[${index}]`, item })] : [],
  );
  const isFull = (list: unknown): list is unknown[] => Array.isArray(list) && list.length === items.length;
  if (!isFull(values)) return [...issues, intensityIssue("function-rows-missing", { path: "values" })];
  for (const [a, row] of values.entries()) {
    if (!isFull(row)) issues.push(intensityIssue("function-row-short", { path: `values[${a}]` }));
    for (const [b, value] of isFull(row) ? row.entries() : []) {
      if (Number.isFinite(value)) continue;
      issues.push(
        intensityIssue("function-value-not-finite", { path: `values[${a}][${b}]`, found: describeValue(value) }),
      );
    }
  }
  return issues;
}

function breachOf({ items, values }: IntensityFunction, axiom: AxiomBreach["axiom"], pairs: Pair[]): AxiomBreach {
  const named = pairs.map(([a, b]): [string, string] => [items[a], items[b]]);
  const terms = pairs.map(([a, b]) => `s(${quote(items[a])}, ${quote(items[b])})`);
  const [first, second] = [0, 2].map((at) => {
    const [left, right] = pairs.slice(at, at + 2).map(([a, b]) => values[a][b]);
    return `${terms[at]} ${"<=>"[compare(left, right) + 1]} ${terms[at + 1]}`;
  });
  return { axiom, pairs: named, message: `${first}, but ${second}.` };
}

/** s(a, b) is to s(c, d) as s(d, c) is to s(b, a). It is enough to try neighbours among the sorted pairs. */
function breachOfReversal(given: IntensityFunction, sorted: readonly Pair[]): AxiomBreach | undefined {
  const { values } = given;
  for (let place = 1; place < sorted.length; place++) {
    const [[a, b], [c, d]] = [sorted[place], sorted[place - 1]];
    if (compare(values[a][b], values[c][d]) === compare(values[d][c], values[b][a])) continue;
    return breachOf(given, "reversal", [sorted[place], sorted[place - 1], [d, c], [b, a]]);
  }
  return undefined;
}

/** s(a, b) is to s(b, a), which says whether a is preferred, as s(a, c) is to s(b, c). */
function breachOfTranslocation(given: IntensityFunction): AxiomBreach | undefined {
  const { values } = given;
  for (let a = 0; a < values.length; a++) {
    for (let b = a + 1; b < values.length; b++) {
      const preference = compare(values[a][b], values[b][a]);
      const c = values[a].findIndex((value, c) => compare(value, values[b][c]) !== preference);
      if (c < 0) continue;
      return breachOf(given, "translocation consistency", [
        [a, b],
        [b, a],
        [a, c],
        [b, c],
      ]);
    }
  }
  return undefined;
}

/** Under the axioms any one column ranks the items. */
function statementOf({ items, values }: IntensityFunction): Required<Pick<Statement, "ranking" | "gaps">> {
  const levels = fallingTies(range(items.length), (item) => values[item][0]);
  const pairs = allSpans(levels.length).map(([p, q]) => [levels[p][0], levels[q][0]]);
  return {
    ranking: levels.map((tie) => aloneOrTied(tie.map((item) => items[item]))),
    gaps: fallingTies(pairs, ([a, b]) => values[a][b]).map((tie) =>
      aloneOrTied(tie.map(([a, b]): Gap => [items[a], items[b]])),
    ),
  };
}

function fallingTies<Entry>(entries: readonly Entry[], sizeOf: (entry: Entry) => number): Entry[][] {
  const ties: Entry[][] = [];
  for (const entry of entries.toSorted((a, b) => compare(sizeOf(b), sizeOf(a)))) {
    const last = ties.at(-1);
    if (last && sizeOf(last[0]) === sizeOf(entry)) last.push(entry);
    else ties.push([entry]);
  }
  return ties;
}
