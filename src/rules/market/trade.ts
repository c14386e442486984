// The pseudo-market of Hylland and Zeckhauser (1979): everybody buys chances of items with the same budget.

import { Budget } from "../../base/budget.ts";
import type { Control } from "../../base/control.ts";
import { NONE, type Problem } from "../../problem/problem.ts";
import type { Share, Shares } from "../serial/eat.ts";
import { feasibleChances, PARTS } from "./chances.ts";
import { economyOf } from "./economy.ts";
import { type Discontent, discontentWith } from "./envy.ts";
import { findEquilibrium } from "./equilibrium.ts";

const PRICE_STEPS = 1e11;
/** The pace of all that follows the prices, for which a time limit must leave room. */
const ENTRIES_A_SECOND = 150_000;

export interface Trade extends Shares {
  /** For each item. One with no seat left is priced out of everybody's reach. */
  prices: number[];
  /** How far the prices are from an equilibrium. */
  measureDistance(): Discontent & { imbalance: number };
}

export async function trade(problem: Problem, control: Control): Promise<Trade> {
  const economy = control.within("work", () => economyOf(problem));
  const entries = problem.options.column.length;
  const { watch } = control;
  const isLate = () => control.isPast("work", entries / ENTRIES_A_SECOND);
  watch();
  const equilibrium = await findEquilibrium(economy, new Budget(control, "Finding prices", PRICE_STEPS), isLate);
  watch();
  const parts = control.within("work", () => feasibleChances(economy, equilibrium));
  const shares = problem.people.flatMap(({ pin }, person): Share[] =>
    pin === NONE ? [] : [{ person, item: pin, amount: BigInt(PARTS) }],
  );
  for (const [buyer, person] of economy.buyers.entries()) {
    for (let offer = economy.start[buyer]; offer < economy.start[buyer + 1]; offer++) {
      if (parts[offer] > 0) shares.push({ person, item: economy.node[offer], amount: BigInt(parts[offer]) });
    }
  }
  return {
    unit: BigInt(PARTS),
    shares,
    prices: problem.items.map((_, item) => (economy.supply[item] === 0 ? PARTS : equilibrium.prices[item])),
    measureDistance: () => ({
      imbalance: equilibrium.imbalance,
      ...discontentWith(economy, equilibrium, parts, isLate),
    }),
  };
}
