// Prices rise with excess demand (Walras's tâtonnement). That process is stiff, so it is followed by implicit steps
// that lengthen into Newton's (pseudo-transient continuation: Kelley and Keyes, 1998), while the blur is lowered.
import type { Budget } from "../../base/budget.ts";
import { gmres, norm } from "../../solvers/gmres.ts";
import { Demand } from "./demand.ts";
import { addUp, type Economy, type Equilibrium, passDown, totalsOf } from "./economy.ts";
import { Response } from "./response.ts";

const BLURS = [0.2, 0.12, 0.07, 0.04, 0.025, 0.015, 0.009, 0.005, 0.003, 0.002];
const MOST_STEPS = { onTheWay: 40, atTheEnd: 300 };
const LINEAR_SOLVE = { tolerance: 0.05, most: 30 };
const STEPS_PER_OFFER = 30;

interface Point extends Equilibrium {
  /** What each node adds to the price of its parent. */
  premiums: Float64Array;
  /** As a share of each node's seats. Spare seats that cost nothing are in balance. */
  excess: Float64Array;
}

class PriceProcess {
  private readonly demand: Demand;
  /** One over the length of a step. */
  private damping = 1;

  constructor(
    private readonly economy: Economy,
    private readonly budget: Budget,
  ) {
    this.demand = new Demand(economy);
  }

  private perSeat(totals: Float64Array): Float64Array {
    const { supply, root } = this.economy;
    return totals.map((total, node) => (node === root || supply[node] === 0 ? 0 : total / supply[node]));
  }

  at(premiums: Float64Array, blur: number): Point {
    const { economy, demand } = this;
    const prices = passDown(economy, premiums);
    demand.update(prices, blur);
    this.budget.spend(STEPS_PER_OFFER * economy.node.length);
    const excess = this.perSeat(totalsOf(economy, demand.chances)).map((taken, node) =>
      premiums[node] > 0 ? taken - 1 : Math.max(0, taken - 1),
    );
    return {
      premiums,
      prices,
      excess,
      chances: demand.chances.slice(),
      rates: demand.rates.slice(),
      imbalance: excess.reduce((most, share) => Math.max(most, Math.abs(share)), 0),
    };
  }

  /** Solves (damping + the fall in demand) × rise = excess, scaled by its diagonal. */
  private nextPremiums(from: Point, blur: number): Float64Array {
    const { economy, damping } = this;
    const { premiums, excess } = from;
    const response = new Response(economy, from, blur);
    const scale = this.perSeat(addUp(economy, response.ownSlope.slice())).map((slope, node) =>
      premiums[node] > 0 || excess[node] > 0 ? 1 / (damping + slope) : 0,
    );
    const multiply = (scaled: Float64Array) => {
      const rise = scaled.map((entry, node) => entry * scale[node]);
      this.budget.spend(2 * response.size);
      const fall = this.perSeat(addUp(economy, response.fallAfter(passDown(economy, rise))));
      return fall.map((share, node) => (scale[node] > 0 ? share + damping * rise[node] : 0));
    };
    const scaled = gmres(multiply, excess, LINEAR_SOLVE);
    return premiums.map((now, node) => Math.max(0, Math.min(now + scaled[node] * scale[node], 2 * now + 0.5)));
  }

  /** A step is judged by how nearly it was an implicit one: its rise should be in proportion to the excess after it. */
  step(from: Point, blur: number): Point {
    const to = this.at(this.nextPremiums(from, blur), blur);
    const missed = to.excess.map((excess, node) =>
      to.premiums[node] === 0 ? excess : excess - this.damping * (to.premiums[node] - from.premiums[node]),
    );
    const error = norm(missed) / norm(from.excess);
    if (error > 1 && norm(to.excess) > norm(from.excess)) {
      this.damping = Math.min(1e9, this.damping * 4);
      return from;
    }
    if (error < 0.4) this.damping = Math.max(1e-4, this.damping / 3);
    else if (error > 0.75) this.damping *= 1.5;
    return to;
  }
}

/**
 * Where the seats are just enough, prices can all be stretched away from 1 with no change in anybody's choice.
 * The convention is that the cheapest item is then free.
 */
function withCheapestFree({ buyers, items, parent, root, supply }: Economy, found: Equilibrium): Equilibrium {
  const seats = supply.reduce((total, count, node) => total + (parent[node] === root ? count : 0), 0);
  const onSale = found.prices.subarray(0, items).filter((_, item) => supply[item] > 0);
  const least = onSale.reduce((a, b) => Math.min(a, b), 1);
  if (seats < buyers.length || least === 0 || least === 1) return found;
  return {
    ...found,
    prices: found.prices.map((price) => Math.max(0, price - least) / (1 - least)),
    rates: found.rates.map((rate) => rate * (1 - least)),
  };
}

/** On the way it is enough that the typical item is near balance. */
const isNearEnough = ({ excess }: Point) => norm(excess) <= 0.005 * Math.sqrt(excess.length);

/** Among thousands of items one is always a little off, so the goal eases as the steps go by. */
const isBalanced = ({ imbalance }: Point, steps: number) => imbalance <= Math.min(0.002, 0.0001 + 0.00003 * steps);

export async function findEquilibrium(economy: Economy, budget: Budget, isLate = () => false): Promise<Equilibrium> {
  const market = new PriceProcess(economy, budget);
  let best: Point | undefined;
  for (const blur of BLURS) {
    const [most, isDone] =
      blur === BLURS.at(-1) ? [MOST_STEPS.atTheEnd, isBalanced] : [MOST_STEPS.onTheWay, isNearEnough];
    let point = market.at(best?.premiums ?? new Float64Array(economy.root + 1), blur);
    best = point;
    for (let step = 0; step < most && !isDone(best, step); step++) {
      if (isLate() || !(await budget.lasts())) return withCheapestFree(economy, best);
      point = market.step(point, blur);
      if (point.imbalance < best.imbalance || isDone(point, step)) best = point;
    }
  }
  return withCheapestFree(economy, best as Point);
}
