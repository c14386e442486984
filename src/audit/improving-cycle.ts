import { Digraph } from "../base/digraph.ts";
import { countsOf, heldLevels } from "../problem/allocation.ts";
import { type Allocation, type Found, NONE, type Problem } from "../problem/problem.ts";
import { addSlackArcs, obeysLimits } from "../solvers/limit-tree.ts";

/**
 * A step between nodes of the problem's limit tree. With a person, they move from one item (or from the root, if
 * they had no seat) to another that is no worse. Without one, a node takes one more, or one fewer, within its limits.
 */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly person: number;
  /** Whether the person is strictly better off. */
  readonly isGain: boolean;
}

/** An arc for each move that leaves its person no worse off. The last node is the root. */
function movesNoWorse(problem: Problem, allocation: Allocation, nodes: number) {
  const { start, column, level } = problem.options;
  const held = heldLevels(problem, allocation);
  const graph = new Digraph(nodes);
  const mover: number[] = [];
  const gains: boolean[] = [];
  for (let person = 0; person < allocation.length; person++) {
    for (let option = start[person]; option < start[person + 1] && level[option] <= held[person]; option++) {
      if (column[option] === allocation[person]) continue;
      graph.add(allocation[person] === NONE ? nodes - 1 : allocation[person], column[option]);
      mover.push(person);
      gains.push(level[option] < held[person]);
    }
  }
  return { graph, mover, gains };
}

/**
 * Cycles of steps that hold a gain, at most one through each pair of nodes. Where the limits nest, each is a Pareto
 * improvement and there is one whenever any improvement exists. Elsewhere only the second holds. This is the cycle
 * test for Pareto optimality (Abraham, Cechlárová, Manlove and Mehlhorn, 2004), in the flow's residual graph.
 */
export function* improvingCycles(
  problem: Problem,
  allocation: Allocation,
  tree = problem.tree,
): Generator<Step[], undefined> {
  const nodes = tree.parent.length;
  const { graph, mover, gains } = movesNoWorse(problem, allocation, nodes);
  addSlackArcs(graph, tree, countsOf(problem, allocation));

  const { from, to } = graph;
  const component = graph.strongComponents();
  const covered = new Set<number>();
  for (let arc = 0; arc < gains.length; arc++) {
    if (!gains[arc] || component[from[arc]] !== component[to[arc]] || covered.has(from[arc] * nodes + to[arc]))
      continue;
    covered.add(from[arc] * nodes + to[arc]);
    yield graph
      .cycleThrough(arc)
      .map((step) => ({ from: from[step], to: to[step], person: mover[step] ?? NONE, isGain: gains[step] ?? false }));
  }
}

export function following(cycle: readonly Step[], allocation: Allocation): Allocation {
  const improved = allocation.slice();
  for (const { person, to } of cycle) if (person !== NONE) improved[person] = to;
  return improved;
}

const MOST_CYCLES_TRIED = 16;

/** A Pareto improvement; "none" when there is provably none; or "unknown", only where the limits do not nest. */
export function searchCycles(problem: Problem, allocation: Allocation): Found {
  let tried = 0;
  for (const cycle of improvingCycles(problem, allocation)) {
    const improved = following(cycle, allocation);
    if (problem.tree.exact || obeysLimits(problem.limits, countsOf(problem, improved))) return improved;
    if (++tried === MOST_CYCLES_TRIED) break;
  }
  return tried === 0 ? "none" : "unknown";
}
