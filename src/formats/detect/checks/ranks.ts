// Rows of ranks hold 1, 2, 3 … once each, which shows where a ranking starts and ends.

import { without } from "../../../base/collections.ts";
import { range } from "../../../base/integers.ts";
import { areRanks } from "../../words/ordinals.ts";
import type { Field } from "../preferences/form.ts";
import type { Numbers } from "./numbers.ts";

const MOST = { trimmed: 3, searched: 120 };
/** Some people always give a rank twice. */
const NEARLY_ALL = 0.85;

/** The share of the rows that are whole ranks in these columns, or 0 once it is sure to be under `least`. */
export function shareWhole({ rows, of }: Numbers, fields: readonly Field[], least = 0): number {
  const columns = fields.map(of);
  let [broken, told] = [0, 0];
  for (let row = 0; row < rows; row++) {
    // A 0 stands for an item that was not ranked.
    const ranks = columns.map((numbers) => numbers[row]).filter((number) => number !== 0 && !Number.isNaN(number));
    if (!areRanks(ranks)) broken++;
    else if (ranks.length > 1) told++;
    if (broken > (1 - least) * rows) return 0;
  }
  return 2 * (told + broken) < rows ? 0 : told / (told + broken || 1);
}

const isWhole = (numbers: Numbers, fields: readonly Field[]) => shareWhole(numbers, fields, NEARLY_ALL) >= NEARLY_ALL;

/** The fewest of the suspects without which nearly every row is whole: some at either end, and one elsewhere. */
export function wholeWithout(
  numbers: Numbers,
  fields: readonly Field[],
  suspects: readonly Field[],
): Field[] | undefined {
  if (numbers.rows < 3 || suspects.length === 0 || !numbers.mayBeRanks) return undefined;
  const isSuspect = new Set(suspects);
  const counts = range(MOST.trimmed + 1);
  const ends = counts.flatMap((left) =>
    counts.map((right) => [...fields.slice(0, left), ...fields.slice(fields.length - right)]),
  );
  const inner = fields.length <= MOST.searched ? suspects : [];
  return [
    ...ends,
    ...ends.flatMap((end) => inner.filter((field) => !end.includes(field)).map((field) => [...end, field])),
  ]
    .filter((gone) => gone.length > 0 && gone.length <= fields.length - 2 && 2 * gone.length <= fields.length)
    .filter((gone) => gone.every((field) => isSuspect.has(field)))
    .sort((a, b) => a.length - b.length)
    .find((gone) => isWhole(numbers, without(fields, gone)));
}

/** The runs of columns that are each a ranking of their own, if the grid falls into such. */
export function rankedRuns(numbers: Numbers, fields: readonly Field[]): Field[][] {
  if (numbers.rows < 3 || fields.length > MOST.searched || !numbers.mayBeRanks) return [];
  const runs: Field[][] = [];
  for (let from = 0; from < fields.length; ) {
    let to = fields.length;
    while (to > from + 1 && !isWhole(numbers, fields.slice(from, to))) to--;
    if (to > from + 1) runs.push(fields.slice(from, to));
    from = to;
  }
  return runs;
}
