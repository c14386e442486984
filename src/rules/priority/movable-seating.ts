import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";
import type { LimitTree } from "../../solvers/model.ts";

/**
 * Seats people one at a time under an exact tree of upper limits, and makes room by moving those already seated
 * between items that they like equally. That is an augmenting path from the newcomer's items to the tree's root.
 */
export class MovableSeating {
  private readonly tree: LimitTree;
  private readonly root: number;
  private readonly children: number[][];
  /** How many people sit at or under each node. */
  private readonly load: Int32Array;
  /** For each item, who on it would as gladly have each other item. People who have left are dropped when met. */
  private readonly movers: Map<number, number[]>[];
  private readonly choices: Int32Array[] = [];
  /** The node that the search came from. A failed search leaves its marks: those nodes never reach the root again. */
  private readonly cameFrom: Int32Array;

  constructor(
    { tree, items }: Problem,
    private readonly allocation: Allocation,
  ) {
    this.tree = tree;
    this.root = tree.parent.length - 1;
    this.children = Array.from(tree.parent, () => []);
    for (let node = 0; node < this.root; node++) this.children[tree.parent[node]].push(node);
    this.load = new Int32Array(tree.parent.length);
    this.movers = items.map(() => new Map());
    this.cameFrom = new Int32Array(tree.parent.length).fill(NONE);
    for (const item of allocation) if (item !== NONE) this.addLoad(item, 1);
  }

  seat(person: number, items: Int32Array): boolean {
    const path = this.pathToRoot(items);
    if (!path) return false;
    // From the far end, so that nobody who has just moved is taken for the next mover.
    for (let step = path.length - 1; step > 0; step--) {
      const mover = this.movers[path[step - 1]]?.get(path[step])?.pop();
      if (mover !== undefined) this.place(mover, path[step]);
    }
    this.choices[person] = items;
    this.place(person, path[0]);
    return true;
  }

  private pathToRoot(items: Int32Array): number[] | undefined {
    const { cameFrom } = this;
    const queue: number[] = [];
    const reach = (node: number, from: number): boolean => {
      if (cameFrom[node] !== NONE) return false;
      cameFrom[node] = from;
      queue.push(node);
      return this.hasRoomAbove(node);
    };

    let found = items.some((item) => reach(item, item));
    for (let head = 0; !found && head < queue.length; head++) {
      for (const next of this.neighbours(queue[head])) {
        found = reach(next, queue[head]);
        if (found) break;
      }
    }
    if (!found) return undefined;
    const path = queue.slice(-1);
    for (let node = path[0]; cameFrom[node] !== node; node = cameFrom[node]) path.push(cameFrom[node]);
    for (const node of queue) cameFrom[node] = NONE;
    return path.reverse();
  }

  /** Where one person too many at this node can be passed on to. */
  private *neighbours(node: number): Iterable<number> {
    if (this.load[node] < this.tree.upper[node]) yield this.tree.parent[node];
    for (const child of this.children[node]) if (this.load[child] > 0) yield child;
    for (const [item, people] of this.movers[node] ?? []) {
      while (people.length > 0 && this.allocation[people[people.length - 1]] !== node) people.pop();
      if (people.length > 0) yield item;
      else this.movers[node].delete(item);
    }
  }

  private hasRoomAbove(start: number): boolean {
    for (let node = start; node !== this.root; node = this.tree.parent[node]) {
      if (this.load[node] >= this.tree.upper[node]) return false;
    }
    return true;
  }

  private place(person: number, item: number): void {
    if (this.allocation[person] !== NONE) this.addLoad(this.allocation[person], -1);
    this.allocation[person] = item;
    this.addLoad(item, 1);
    for (const other of this.choices[person]) {
      if (other === item) continue;
      const people = this.movers[item].get(other);
      if (people) people.push(person);
      else this.movers[item].set(other, [person]);
    }
  }

  private addLoad(item: number, change: number): void {
    for (let node = item; node !== this.root; node = this.tree.parent[node]) this.load[node] += change;
  }
}
