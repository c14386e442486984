import { chainBound, objectiveOf } from "../aims.ts";
import type { AssignmentTask, LimitTree } from "../model.ts";
import { Drain } from "./drain.ts";
import { Network } from "./network.ts";
import { PriceSearch } from "./price-search.ts";

const STEP_RATIO = 8;
/** The price rises that are allowed before a step counts as too fine to start with. */
const PATIENCE = 24;

/** The best assignment under the tree in place of the task's limits, or undefined if there is none. */
export function bestFlow(task: AssignmentTask, tree: LimitTree): Int32Array | undefined {
  if (isPlainlyInfeasible(task, tree)) return undefined;
  const objective = objectiveOf(task, chainBound(task));
  const network = new Network(task, objective, tree, new Float64Array(tree.parent.length + 1));
  const search = new PriceSearch(network);
  const drain = new Drain(network, search);

  let mayCoarsen = true;
  let rises = 0;
  network.rescale(1);
  for (;;) {
    if (network.excess.every((excess) => excess === 0)) {
      if (network.step === 1) return network.columnOf();
      mayCoarsen = false;
      network.rescale(network.step / STEP_RATIO);
    } else if (mayCoarsen && rises > PATIENCE && network.step * STEP_RATIO < objective.heaviest) {
      rises = 0;
      network.rescale(network.step * STEP_RATIO);
    } else {
      const rise = search.raisePrices();
      if (rise === Infinity) return undefined;
      if (rise > 0) rises++;
      drain.run();
    }
  }
}

function isPlainlyInfeasible({ edges: { start }, required }: AssignmentTask, { lower, upper }: LimitTree): boolean {
  if (required?.some((isRequired, row) => isRequired && start[row] === start[row + 1])) return true;
  return lower.some((least, node) => least > upper[node]);
}
