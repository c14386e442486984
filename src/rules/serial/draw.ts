import { type Allocation, NONE } from "../../problem/problem.ts";
import type { Shares } from "./eat.ts";

/** True with probability favourable / possible. */
export type Chance = (favourable: bigint, possible: bigint) => boolean;

interface Arc {
  from: number;
  to: number;
  /** From 0 to the unit. At either end the arc is settled. */
  amount: bigint;
}

/** An arc, walked from `node`. */
interface Step {
  node: number;
  arc: Arc;
}

const lesser = (a: bigint, b: bigint) => (a < b ? a : b);

/** Sends flow round the cycle one way or the other until an arc settles, at odds that keep every arc's mean. */
function shift(cycle: readonly Step[], unit: bigint, chance: Chance): void {
  // The numbers may have thousands of digits, so they are compared, and subtracted only at the end.
  let [leastAlong, mostAlong, leastAgainst, mostAgainst] = [unit, 0n, unit, 0n];
  for (const { node, arc } of cycle) {
    const { amount } = arc;
    if (arc.from === node) {
      if (amount < leastAlong) leastAlong = amount;
      if (amount > mostAlong) mostAlong = amount;
    } else {
      if (amount < leastAgainst) leastAgainst = amount;
      if (amount > mostAgainst) mostAgainst = amount;
    }
  }
  const forwards = lesser(unit - mostAlong, leastAgainst);
  const backwards = lesser(leastAlong, unit - mostAgainst);
  const change = chance(backwards, forwards + backwards) ? forwards : -backwards;
  for (const { node, arc } of cycle) arc.amount = arc.from === node ? arc.amount + change : arc.amount - change;
}

/** Settles every arc. Each node's net flow is whole, so a walk that enters by one open arc can leave by another. */
function settle(arcs: readonly Arc[], nodes: number, unit: bigint, chance: Chance): void {
  const isOpen = ({ amount }: Arc) => amount > 0n && amount < unit;
  const touching = Array.from({ length: nodes }, (): Arc[] => []);
  for (const arc of arcs) for (const node of [arc.from, arc.to]) touching[node].push(arc);

  function openArc(node: number, entry?: Arc): Arc | undefined {
    const list = touching[node];
    for (let index = list.length - 1; index >= 0; index--) {
      if (!isOpen(list[index])) list.splice(index, 1);
      else if (list[index] !== entry) return list[index];
    }
    return undefined;
  }

  const walk: Step[] = [];
  const placeInWalk = new Int32Array(nodes).fill(NONE);
  for (let origin = 0; origin < nodes; origin++) {
    let node = origin;
    for (let arc = openArc(node); arc; arc = openArc(node, walk.at(-1)?.arc)) {
      placeInWalk[node] = walk.push({ node, arc }) - 1;
      node = arc.from === node ? arc.to : arc.from;
      if (placeInWalk[node] === NONE) continue;
      const cycle = walk.splice(placeInWalk[node]);
      for (const step of cycle) placeInWalk[step.node] = NONE;
      shift(cycle, unit, chance);
    }
  }
}

/**
 * An allocation in which each share is exactly the chance of getting the item. The shares are made a circulation
 * through one outside node and rounded, so each person's, item's and group's total goes to a neighbouring whole number
 * (Budish, Che, Kojima and Milgrom, 2013). `parent` is a limit tree's, whose root serves as that node.
 */
export function draw(
  { unit, shares }: Shares,
  people: number,
  items: number,
  chance: Chance,
  parent: ArrayLike<number> = new Int32Array(items + 1).fill(items),
): Allocation {
  const outside = people + parent.length - 1;
  const arcs = shares.map(({ person, item, amount }) => ({ from: person, to: people + item, amount }));
  const totals = new Array<bigint>(outside + 1).fill(0n);
  for (const { from, to, amount } of arcs) for (const node of [from, to]) totals[node] += amount;
  const above = (node: number) => people + parent[node - people];
  for (let node = people; node < outside; node++) totals[above(node)] += totals[node];
  const closing = totals
    .slice(0, outside)
    .map((total, node) =>
      node < people
        ? { from: outside, to: node, amount: total }
        : { from: node, to: above(node), amount: total % unit },
    );
  settle([...closing, ...arcs], outside + 1, unit, chance);

  const allocation = new Int32Array(people).fill(NONE);
  for (const { from, to, amount } of arcs) if (amount === unit) allocation[from] = to - people;
  return allocation;
}
