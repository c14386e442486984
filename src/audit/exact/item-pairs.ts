import type { Problem } from "../../problem/problem.ts";
import type { Sat } from "../../solvers/sat.ts";
import { separate, type ValuedLiteral } from "../../solvers/sat-encodings.ts";

/** Possible holders, gathered by the two items that they might swap. */
export class ItemPairs {
  private readonly sides = new Map<number, { first: ValuedLiteral[]; second: ValuedLiteral[] }>();
  private readonly items: number;

  constructor({ items }: Problem) {
    this.items = items.length;
  }

  /** `literal` says that somebody holds `held`, and has this `claim` to it over `other`. */
  add(literal: number, held: number, other: number, claim: number): void {
    const key = Math.min(held, other) * this.items + Math.max(held, other);
    const sides = this.sides.get(key) ?? { first: [], second: [] };
    this.sides.set(key, sides);
    if (held < other) sides.first.push({ literal, value: claim });
    else sides.second.push({ literal, value: -claim });
  }

  forbidInversions(sat: Sat, guard?: number): void {
    for (const { first, second } of this.sides.values()) separate(sat, second, first, guard);
  }
}
