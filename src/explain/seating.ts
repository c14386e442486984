import { sum } from "../base/integers.ts";
import { acceptorsOf } from "../problem/options.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";

/** Who sits where in an allocation, and what stands in the way of one more. */
export class Seating {
  readonly problem: Problem;
  readonly allocation: Allocation;
  readonly holders: number[][];
  /** The people under each node of the limit tree. */
  readonly used: Int32Array;
  readonly children: number[][];
  private readonly loads: Map<number, number>[];
  private readonly carried: number[];

  constructor(problem: Problem, allocation: Allocation) {
    const { items, limits, tree } = problem;
    this.problem = problem;
    this.allocation = allocation;
    this.holders = items.map(() => []);
    for (const person of problem.personIndex.values()) this.holders[allocation[person]]?.push(person);

    this.used = Int32Array.from(tree.parent, (_, node) => this.holders[node]?.length ?? 0);
    this.children = Array.from(tree.parent, () => []);
    for (const [node, parent] of tree.parent.entries()) {
      if (parent === NONE) continue;
      this.used[parent] += this.used[node];
      this.children[parent].push(node);
    }

    this.loads = items.map(() => new Map());
    this.carried = limits.groups.map(({ members }, group) => {
      for (const { column, load } of members) this.loads[column].set(group, load);
      return sum(members.map(({ column, load }) => load * this.used[column]));
    });
  }

  isFull(item: number): boolean {
    return this.used[item] >= this.problem.items[item].capacity;
  }

  /** Empty, and one person would be too few. */
  isClosed(item: number): boolean {
    return this.used[item] === 0 && this.problem.items[item].min > 1;
  }

  /** Whether one person's leaving would take an item below its minimum. */
  needsEverybody(item: number): boolean {
    if (item === NONE) return false;
    const { min, mayClose } = this.problem.items[item];
    return this.used[item] <= min && !(mayClose && this.used[item] === 1);
  }

  /** The groups whose limit would break if somebody came to `item`, leaving `from`. */
  blockingGroups(item: number, from = NONE): number[] {
    const breaks = ([group, load]: [number, number]) =>
      this.carried[group] + load - (this.loads[from]?.get(group) ?? 0) > this.problem.limits.groups[group].capacity;
    return [...this.loads[item]].filter(breaks).map(([group]) => group);
  }

  /** Whether a group would fall below its minimum if somebody left `from` for `to`. */
  starvesGroup(from: number, to: number): boolean {
    return [...(this.loads[from] ?? [])].some(([group, load]) => {
      const { minimum = 0 } = this.problem.limits.groups[group];
      return this.carried[group] - load + (this.loads[to].get(group) ?? 0) < minimum;
    });
  }

  /** Whether the limits allow one person fewer on `from` and one more on `to`. */
  allowsMove(from: number, to: number): boolean {
    const isBlocked = this.isFull(to) || this.isClosed(to) || this.needsEverybody(from);
    return !isBlocked && this.blockingGroups(to, from).length === 0 && !this.starvesGroup(from, to);
  }

  /**
   * Marks the nodes where one more person might fit, with others moved along and nobody unseated, once `vacated` has
   * lost a person. Minimums and limits outside the tree are ignored, so it is the unmarked nodes that are certain.
   */
  room(vacated = NONE, isShut: (node: number) => boolean = () => false): Uint8Array {
    const { parent, upper } = this.problem.tree;
    const acceptors = acceptorsOf(this.problem);
    const marked = new Uint8Array(parent.length);
    const queue: number[] = [];
    const mark = (node: number) => {
      if (node === NONE || marked[node]) return;
      marked[node] = 1;
      queue.push(node);
    };
    mark(parent.length - 1);
    mark(vacated);
    for (const node of queue) {
      for (const child of this.children[node]) if (this.used[child] < upper[child] && !isShut(child)) mark(child);
      if (this.used[node] > 0) mark(parent[node]);
      if (node >= this.holders.length) continue;
      for (let slot = acceptors.start[node]; slot < acceptors.start[node + 1]; slot++) {
        mark(this.allocation[acceptors.person[slot]]);
      }
    }
    return marked;
  }
}
