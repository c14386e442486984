import type { AssignmentTask, LimitTree } from "../../src/solvers/model.ts";
import { compare } from "./twin.ts";

/** Whether some cycle of changes improves the assignment: Bellman–Ford on triples of aims, with no weights or prices. */
export function canImprove(task: AssignmentTask, tree: LimitTree, columnOf: Int32Array): boolean {
  const arcs = [...rowArcs(task, tree, columnOf), ...treeArcs(tree, columnOf)];
  const gained = Array.from(tree.parent, () => [0, 0, 0]);
  for (let round = 0; round <= gained.length; round++) {
    let changed = false;
    for (const { from, to, gain } of arcs) {
      const through = gain.map((part, aim) => part + gained[from][aim]);
      if (compare(through, gained[to]) <= 0) continue;
      gained[to] = through;
      changed = true;
    }
    if (!changed) return false;
  }
  return true;
}

/** An unassigned row counts as sitting at the root. */
function* rowArcs({ edges, score, favoured, required }: AssignmentTask, tree: LimitTree, columnOf: Int32Array) {
  const root = tree.parent.length - 1;
  for (const [row, column] of columnOf.entries()) {
    const options = new Map(required?.[row] ? [] : [[root, [0, 0, 0]]]);
    for (let e = edges.start[row]; e < edges.start[row + 1]; e++) {
      options.set(edges.column[e], [1, favoured?.[e] ?? 0, score[e]]);
    }
    const from = column < 0 ? root : column;
    for (const [to, aims] of options) yield { from, to, gain: aims.map((part, aim) => part - options.get(from)[aim]) };
  }
}

function* treeArcs({ parent, lower, upper }: LimitTree, columnOf: Int32Array) {
  const flow = new Int32Array(parent.length);
  for (const column of columnOf) if (column >= 0) flow[column]++;
  for (let node = 0; node < parent.length - 1; node++) {
    flow[parent[node]] += flow[node];
    if (flow[node] < upper[node]) yield { from: node, to: parent[node], gain: [0, 0, 0] };
    if (flow[node] > lower[node]) yield { from: parent[node], to: node, gain: [0, 0, 0] };
  }
}
