import { groupBy } from "../../base/collections.ts";
import { Digraph } from "../../base/digraph.ts";
import { NONE, type Problem } from "../../problem/problem.ts";
import type { Extra, Movers } from "./gains.ts";

/** Placing one person outweighs any chain of moves up. */
export const WORTH_OF_PLACING = 2 ** 20;

export interface Estimate {
  extra: Extra;
  /** People better off, plus `WORTH_OF_PLACING` for each who is placed. */
  worth: number;
}

const NO_CHAIN = -Infinity;

/** The heaviest path from a node to each other, in a graph whose cycles weigh nothing: a pass in topological order. */
function longestPaths(graph: Digraph, weights: readonly number[], size: number) {
  const component = graph.strongComponents();
  const between = [...weights.keys()].filter((arc) => component[graph.from[arc]] !== component[graph.to[arc]]);
  const leaving = groupBy(between, (arc) => component[graph.from[arc]]);
  const entering = new Int32Array(size);
  for (const arc of between) entering[component[graph.to[arc]]]++;
  const order = [...new Set(component)].filter((label) => entering[label] === 0);
  const arcs: number[] = [];
  for (const label of order) {
    for (const arc of leaving.get(label) ?? []) {
      arcs.push(arc);
      if (--entering[component[graph.to[arc]]] === 0) order.push(component[graph.to[arc]]);
    }
  }
  const tails = Int32Array.from(arcs, (arc) => component[graph.from[arc]]);
  const heads = Int32Array.from(arcs, (arc) => component[graph.to[arc]]);
  return (source: number) => {
    const longest = new Float64Array(size).fill(NO_CHAIN);
    longest[component[source]] = 0;
    for (let at = 0; at < arcs.length; at++) {
      longest[heads[at]] = Math.max(longest[heads[at]], longest[tails[at]] + weights[arcs[at]]);
    }
    return (node: number) => longest[component[node]];
  };
}

/**
 * What one more seat is worth on each item and group that has none to spare, in a Pareto-efficient allocation. It sets
 * off one chain of moves, which is a longest path in the residual graph. `isExact` holds where each item is in at most
 * one group, with a load of 1, and none may close. Otherwise an item counts in its tightest group alone.
 */
export function estimateRaises(problem: Problem, movers: Movers): { estimates: Estimate[]; isExact: boolean } {
  const { items, groups } = problem;
  const counts = movers.fixed.slice();
  for (const item of movers.held) if (item !== NONE) counts[item]++;
  const root = items.length + groups.length;
  const loads = groups.map(({ members }) => members.reduce((total, { item, load }) => total + load * counts[item], 0));
  const spare = (group: number) => groups[group].capacity - loads[group] + 1e-9;
  const above = new Int32Array(items.length).fill(root);
  let isExact = items.every(({ min, mayClose }) => !mayClose || min <= 1);
  for (const [group, { members }] of groups.entries()) {
    for (const { item, load } of members) {
      if (load !== 1 || above[item] !== root) isExact = false;
      if (above[item] === root || spare(group) < spare(above[item] - items.length)) above[item] = items.length + group;
    }
  }

  // An arc passes one person too many on from its tail to its head.
  const graph = new Digraph(root + 1);
  const weights: number[] = [];
  const add = (from: number, to: number, weight = 0) => {
    graph.add(from, to);
    weights.push(weight);
  };
  for (const [item, { capacity, min, mayClose }] of items.entries()) {
    if (counts[item] < capacity) add(item, above[item]);
    if (counts[item] > (mayClose && counts[item] === 1 ? 0 : min)) add(above[item], item);
  }
  for (const [group, { min }] of groups.entries()) {
    if (spare(group) >= 1) add(items.length + group, root);
    if (min === 0 || loads[group] - 1 >= min - 1e-9) add(root, items.length + group);
  }
  for (const [row, held] of movers.held.entries()) {
    for (let edge = movers.start[row]; edge < movers.start[row + 1]; edge++) {
      if (held === NONE) add(root, movers.column[edge], WORTH_OF_PLACING + 1);
      else if (movers.column[edge] !== held) add(held, movers.column[edge], movers.isBetter[edge]);
    }
  }

  const pathsFrom = longestPaths(graph, weights, root + 1);
  const fromRoot = pathsFrom(root);
  const full = [...items.keys()].filter((item) => counts[item] >= items[item].capacity);
  const estimates = [...groupBy(full, (item) => above[item])].flatMap(([node, ofNode]) => {
    const worthOf = pathsFrom(node);
    return ofNode.map((item): Estimate => ({ extra: { item }, worth: Math.max(0, worthOf(item)) }));
  });
  // With unequal loads or closing items, several people may have to move at once, so more room can help where there is some.
  for (const item of items.keys()) {
    if (!isExact && counts[item] < items[item].capacity) estimates.push({ extra: { item }, worth: 0 });
  }
  for (const group of groups.keys()) {
    if (spare(group) >= 1 && isExact) continue;
    estimates.push({ extra: { group }, worth: spare(group) < 1 ? Math.max(0, fromRoot(items.length + group)) : 0 });
  }
  return { estimates, isExact };
}
