import { groupBy } from "../../base/collections.ts";
import { tierCount } from "../aims.ts";
import { type AssignmentTask, heedWatch, type LimitTree, UNASSIGNED } from "../model.ts";
import { chainBound, objectiveOf, weightsAlone } from "./objective.ts";
import { OptimalFace } from "./optimal-face.ts";
import { heaviestFlow } from "./primal-dual.ts";
import { ShortestPaths } from "./shortest-paths.ts";

/** A tier with up to this share of the rows is served sooner by a path for each than by a flow of all rows. */
const SMALL_SHARE = 0.2;

/** The rows served between two chances to stop. */
const ROWS_A_STAGE = 400;

/** Now and then it yields the tier that it has come to. Told not to go on, it serves all that are left as one. */
type Stages = Generator<number, Int32Array | undefined, boolean>;

/** The best assignment under the tree in place of the task's limits, or undefined if there is none. */
export function bestFlow(task: AssignmentTask, tree: LimitTree, fewRows?: number): Int32Array | undefined {
  const stages = stagesOfBestFlow(task, tree, fewRows);
  for (;;) {
    const stage = stages.next(true);
    if (stage.done) return stage.value;
  }
}

export function* stagesOfBestFlow(
  task: AssignmentTask,
  tree: LimitTree,
  fewRows = SMALL_SHARE * task.edges.start.length,
): Stages {
  if (tierCount(task) === 1) {
    const columnOf = heaviestFlow(task, tree, objectiveOf(task, chainBound(task)))?.columnOf();
    const { start } = task.edges;
    const isDropped = (row: number) => columnOf?.[row] === UNASSIGNED && start[row] < start[row + 1];
    if (!task.seated?.some((isSeated, row) => isSeated && isDropped(row))) return columnOf;
  }
  return yield* lexicographicFlow(task, tree, fewRows);
}

/**
 * Pre-emptive, or lexicographic, optimisation: each aim is maximised among the optima of those before it, so none
 * needs a weight that outweighs the next.
 */
function* lexicographicFlow(task: AssignmentTask, tree: LimitTree, fewRows: number): Stages {
  const face = new OptimalFace(task, tree);
  const maximise = (weightOf: (row: number, edge: number) => number) => {
    const stage = face.task(weightOf);
    const network = heaviestFlow(stage, face.tree, weightsAlone(stage));
    if (network) face.adopt(network, weightOf);
    return network !== undefined;
  };
  const tiers = tierCount(task);
  const tierOf = (row: number) => task.tier?.[row] ?? 0;

  // The sets of rows that can be assigned form a generalised matroid. So the best of them is also a largest, and only
  // the order of the weights that choose it matters.
  if (!maximise(() => 1)) return undefined;
  if (face.hasRowsInDoubt()) maximise((row) => (task.seated?.[row] ? 2 * tiers : tiers) - tierOf(row));
  const { favoured, score } = task;
  if (favoured) maximise((_, edge) => favoured[edge]);

  const paths = new ShortestPaths(face, score);
  const watch = () => heedWatch(task, () => face.columnOf());
  const rowsOf = groupBy(face.nodeOf.keys(), tierOf);
  for (let tier = 0, served = 0; tier < tiers; tier++) {
    const rows = rowsOf.get(tier) ?? [];
    served += rows.length;
    if (served >= ROWS_A_STAGE && tier < tiers - 1) {
      served = 0;
      if (!(yield tier)) {
        maximise((row, edge) => (tierOf(row) >= tier ? score[edge] : 0));
        break;
      }
    }
    if (rows.length <= fewRows) paths.maximise(rows, watch);
    else {
      maximise((row, edge) => (tierOf(row) === tier ? score[edge] : 0));
      paths.forget();
    }
  }
  return face.columnOf();
}
