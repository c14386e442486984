import { Digraph } from "../../base/digraph.ts";
import { range } from "../../base/integers.ts";
import { columnCounts } from "../aims.ts";
import { addSlackArcs, limitTree, loadOf } from "../limit-tree.ts";
import { type AssignmentTask, type ColumnLimits, heedWatch, UNASSIGNED } from "../model.ts";
import { partOf } from "../part-of-task.ts";

/** Pruning ends when a pass leaves this share of the edges. */
const LITTLE_GAIN = 0.99;

/** A task's rows that can still move, as a task of their own under what the others leave of the limits. */
export interface Kernel {
  readonly task: AssignmentTask;
  readonly rows: readonly number[];
}

/** The limits that are left when so many rows stay in each column, and the task's rows are the only others. */
function limitsLeft(limits: ColumnLimits, staying: Int32Array, { edges }: AssignmentTask): ColumnLimits {
  const takers = columnCounts(edges.column, staying.length);
  return {
    capacity: limits.capacity.map((most, column) => Math.min(most - staying[column], takers[column])),
    minimum: limits.minimum.map((least, column) => Math.max(0, least - staying[column])),
    mayClose: limits.mayClose.map((may, column) => (staying[column] > 0 ? 0 : may)),
    // Of groups that cross, a tree keeps the first, so the next pass will see the others.
    groups: limits.groups.toReversed().map((group) => {
      const load = loadOf(group, staying);
      return { ...group, capacity: group.capacity - load, minimum: Math.max(0, (group.minimum ?? 0) - load) };
    }),
  };
}

/** Any other allowed assignment differs from this one by cycles of its residual graph, so edges on none can go. */
function prune({ task, rows }: Kernel, whole: Int32Array): Kernel {
  const { start, column } = task.edges;
  const columnOf = Int32Array.from(rows, (row) => whole[row]);
  const columns = task.limits.capacity.length;
  const tree = limitTree(task.limits);
  const root = tree.parent.length - 1;
  const nodeOf = (row: number) => (columnOf[row] === UNASSIGNED ? root : columnOf[row]);
  const graph = new Digraph(root + 1);
  addSlackArcs(graph, tree, columnCounts(columnOf, columns));
  for (const row of columnOf.keys()) {
    for (let edge = start[row]; edge < start[row + 1]; edge++) graph.add(nodeOf(row), column[edge]);
    if (!task.required?.[row]) graph.add(nodeOf(row), root);
  }
  const component = graph.strongComponents();
  const isUsable = (row: number, edge: number) =>
    component[column[edge]] === component[nodeOf(row)] && tree.upper[column[edge]] > 0;
  const canMove = (row: number) => {
    for (let edge = start[row]; edge < start[row + 1]; edge++) {
      if (column[edge] !== columnOf[row] && isUsable(row, edge)) return true;
    }
    return columnOf[row] !== UNASSIGNED && !task.required?.[row];
  };
  const moving = range(rows.length).filter(canMove);
  const staying = columnOf.slice();
  for (const row of moving) staying[row] = UNASSIGNED;
  const part = partOf(task, moving, isUsable);
  const limits = limitsLeft(task.limits, columnCounts(staying, columns), part);
  return { task: { ...part, limits }, rows: moving.map((row) => rows[row]) };
}

/**
 * Kernelisation by strong components, as in Régin's filtering for cardinality constraints (1996): sets aside the rows
 * that are placed in every allowed assignment as they are in this one.
 */
export function kernelOf(task: AssignmentTask, columnOf: Int32Array): Kernel {
  let kernel: Kernel = { task, rows: range(columnOf.length) };
  for (let idle = 0; idle < 2; ) {
    const edges = kernel.task.score.length;
    heedWatch(task);
    kernel = prune(kernel, columnOf);
    idle = kernel.task.score.length < LITTLE_GAIN * edges ? 0 : idle + 1;
  }
  return kernel;
}
