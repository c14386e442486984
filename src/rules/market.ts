import { paretoOptimum } from "../audit/pareto.ts";
import { Budget } from "../base/budget.ts";
import { InputError } from "../base/errors.ts";
import { createRandom } from "../base/random.ts";
import { marketNote } from "../messages/notes/market.ts";
import { refuseFeatures } from "../problem/features.ts";
import { trade } from "./market/trade.ts";
import { describeShares } from "./probabilistic-serial.ts";
import { draw } from "./serial/draw.ts";
import type { Rule } from "./types.ts";

const REPAIR_STEPS = 1e10;

/** Rounded up, so that the short figure is still a bound. */
const shortBound = (bound: number) => Math.ceil(bound * 1e5) / 1e5 + 0;

export const market: Rule = {
  summary:
    "Gives everybody the same budget to buy chances with, then draws. Saying that you care more has a price, so exaggerating hardly pays.",
  takes: [],
  async run(problem, { control }) {
    refuseFeatures(problem, "market", ["minimum sizes"]);
    if (!problem.tree.exact) throw new InputError("market cannot take groups that overlap or have unequal loads.");
    const { people, items, itemIndex, seed, tree } = problem;
    const { prices, distance, ...shares } = await trade(problem, control);
    const random = createRandom(seed, "market");
    const drawn = draw(shares, people.length, items.length, (some, of) => random.belowBig(of) < some, tree.parent);
    const improved = await paretoOptimum(
      problem,
      drawn,
      new Budget(control, "Restoring Pareto efficiency", REPAIR_STEPS),
    );
    const equilibrium = {
      imbalance: shortBound(distance.imbalance),
      regret: shortBound(distance.regret),
      envy: shortBound(distance.envy),
    };
    return {
      allocation: improved ?? drawn,
      shares,
      details: {
        shares: describeShares(problem, shares),
        prices: Array.from(itemIndex, ([item, index]) => ({ item, price: Math.round(prices[index] * 1e9) / 1e9 })),
        equilibrium,
      },
      notes: [marketNote("market-near-equilibrium", equilibrium).message],
    };
  },
};
