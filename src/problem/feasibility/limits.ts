import type { ColumnLimits } from "../../solvers/model.ts";
import type { Problem } from "../problem.ts";
import { wholeLimit } from "./loads.ts";

/** The limits, in whole numbers, on some number of `people`, once each item has the seats in `taken` given to others. */
export function limitsLeft(
  { items, groups }: Pick<Problem, "items" | "groups">,
  taken: Int32Array,
  people: number,
): ColumnLimits {
  const everybody = taken.reduce((total, count) => total + count, people);
  // Numbers past the number of people mean the same as that number, and might not fit.
  return {
    capacity: taken.map((count, item) => Math.max(0, Math.min(items[item].capacity - count, people))),
    minimum: taken.map((count, item) => Math.max(0, Math.min(items[item].min - count, people + 1))),
    mayClose: Uint8Array.from(items, ({ mayClose }, item) => Number(mayClose && taken[item] === 0)),
    groups: groups.map((group) => {
      const { capacity, minimum = 0, members } = wholeLimit(group, everybody);
      const load = members.reduce((total, member) => total + member.load * taken[member.column], 0);
      return { capacity: Math.max(0, capacity - load), ...(minimum > load && { minimum: minimum - load }), members };
    }),
  };
}
