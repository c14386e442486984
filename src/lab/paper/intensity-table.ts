import { InputError } from "../../base/errors.ts";
import { fractionText } from "../../base/fraction.ts";
import type { Scale } from "../../intensity/types.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { listedLevel, NONE, type Problem } from "../../problem/problem.ts";

export interface IntensityTable {
  scale: Scale;
  items: string[];
  /**
   * `values[a][b]` is s(items[a], items[b]): the paper's integer on the canonical scale, an exact fraction such as
   * "5/6" on the midrank one, or null where the person lists only one of the two, or neither.
   */
  people: { person: string; values: (number | string | null)[][] }[];
}

function valuesOf({ people, itemIndex, scale }: Problem, index: number) {
  const { positions } = people[index];
  const levels = Array.from(itemIndex.values(), (item) => listedLevel(people[index], item));
  return levels.map((p) =>
    levels.map((q) => {
      if (p === NONE || q === NONE) return null;
      if (p === q) return 0;
      const numerator = positions.numerator(p, q);
      return scale === "canonical" ? numerator : fractionText(BigInt(numerator), BigInt(positions.denominator));
    }),
  );
}

const MOST_CELLS = 5_000_000;

/** Everybody's intensity function s. */
export function intensityTable(document: ProblemDocument): IntensityTable {
  const problem = compile(document);
  const cells = problem.people.length * problem.items.length ** 2;
  if (cells > MOST_CELLS) throw new InputError([labIssue("intensity-table-too-large", { cells, limit: MOST_CELLS })]);
  return {
    scale: problem.scale,
    items: [...problem.itemIndex.keys()],
    people: Array.from(problem.personIndex, ([person, index]) => ({ person, values: valuesOf(problem, index) })),
  };
}
