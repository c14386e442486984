import { InputError } from "../base/errors.ts";
import { auditIssue } from "../messages/issues/audit.ts";
import type { Problem } from "../problem/problem.ts";

/**
 * A person's claim to level p over level q, which stands for their position wherever two people are compared. Any
 * wish in an earlier tier outweighs any in a later one, and with one tier it is the position itself.
 */
export function claimOf({ people, tiers }: Problem, person: number, p: number, q: number): number {
  const { positions, tier } = people[person];
  const position = positions.position(p, q);
  return p === q ? 0 : p < q ? position + (tiers - 1 - tier) : position - (tiers - 1 - tier);
}

/** Writes `claimOf` level p at each q. */
export function writeClaims({ people, tiers }: Problem, person: number, p: number, into: Float64Array): void {
  const { positions, tier } = people[person];
  positions.writeRow(p, into);
  const headStart = tiers - 1 - tier;
  if (headStart > 0) for (let q = 0; q < positions.levels; q++) into[q] += Math.sign(q - p) * headStart;
}

/**
 * A tier's head start takes digits from its positions. Two positions of people with L and M levels differ by more
 * than 1 / (LM)², so this refuses only thousands of levels together with many tiers.
 */
export function requireExactClaims({ people, tiers }: Problem): void {
  if (tiers === 1) return;
  const mostLevels = new Int32Array(tiers);
  for (const {
    tier,
    positions: { levels },
  } of people) {
    const product = (levels * mostLevels[tier]) ** 2;
    if (product * (tiers - tier) > 2 ** 51) throw new InputError([auditIssue("claims-too-fine", { tiers, levels })]);
    mostLevels[tier] = Math.max(mostLevels[tier], levels);
  }
}
