import { type AssignmentTask, heedWatch, type LimitTree } from "../model.ts";
import { Drain } from "./drain.ts";
import { Network } from "./network.ts";
import type { Objective } from "./objective.ts";
import { PriceSearch } from "./price-search.ts";

/** A step is too fine to start with if this many price rises do not halve the excess. */
const TRIAL_RISES = 12;
/** The coarsest step divides the heaviest weight into this many. */
const FEWEST_STEPS = 16;
const REFINEMENT = 8;
/** With fewer rows, guessing prices takes longer than finding them. */
const FEW_ROWS = 8;

/**
 * The heaviest flow through the tree, with the prices that prove it so, or undefined if there is none. It is the
 * primal-dual method for minimum-cost flow (Ford and Fulkerson, Flows in Networks, 1962), with cost scaling.
 */
export function heaviestFlow(task: AssignmentTask, tree: LimitTree, objective: Objective): Network | undefined {
  if (isPlainlyInfeasible(task, tree)) return undefined;
  heedWatch(task);
  const network = new Network(task, objective, tree, guessPrices(task, objective, tree));
  const search = new PriceSearch(network);
  const drain = new Drain(network, search);
  const columnOf = () => network.columnOf();

  /** Clears excess until none is left or prices have risen so often. Returns their rise, infinite if none will do. */
  function balance(maxRises: number): number {
    let total = 0;
    for (let rises = 0; rises < maxRises && network.totalExcess() > 0; ) {
      heedWatch(task, columnOf);
      const rise = search.raisePrices();
      if (rise === Infinity) return Infinity;
      if (rise > 0) rises++;
      total += rise * network.step;
      drain.run();
    }
    return total;
  }

  // Coarse steps make ties, and ties let many rows move at each rise.
  network.rescale(1);
  for (let excess = network.totalExcess(); excess > 0; excess = network.totalExcess()) {
    const rise = balance(TRIAL_RISES);
    if (rise === Infinity) return undefined;
    const step = powerOfTwoUpTo(Math.min(rise, objective.heaviest / FEWEST_STEPS));
    if (step > network.step && network.totalExcess() > excess / 2) network.rescale(step);
  }
  while (network.step > 1) {
    network.rescale(Math.max(1, network.step / REFINEMENT));
    balance(Infinity);
  }
  return network;
}

function isPlainlyInfeasible({ edges: { start }, required }: AssignmentTask, { lower, upper }: LimitTree): boolean {
  if (required?.some((isRequired, row) => isRequired && start[row] === start[row + 1])) return true;
  return lower.some((least, node) => least > upper[node]);
}

/**
 * Prices each column at its heaviest edge, less that of the cheapest column that is needed to seat all rows.
 * Any guess leads to an optimum, but this one saves most of the work when rows agree on what is good.
 */
function guessPrices({ edges, limits }: AssignmentTask, { heaviestIn }: Objective, tree: LimitTree): Float64Array {
  const price = new Float64Array(tree.parent.length + 1);
  let unseated = edges.start.length - 1;
  if (unseated < FEW_ROWS) return price;
  price.set(heaviestIn);
  let base = 0;
  for (const dearest of [...limits.capacity.keys()].sort((a, b) => price[b] - price[a])) {
    base = price[dearest];
    unseated -= tree.upper[dearest];
    if (unseated <= 0) break;
  }
  return price.map((heaviest) => Math.max(0, heaviest - base));
}

function powerOfTwoUpTo(limit: number): number {
  let power = 1;
  while (2 * power <= limit) power *= 2;
  return power;
}
