import { type AssignmentTask, type LimitTree, UNASSIGNED } from "../model.ts";
import type { Objective } from "./objective.ts";
import { Shortlists } from "./shortlists.ts";

export const NONE = -1;

/**
 * A flow from the rows, through the tree's nodes, to its root. One more node under the root, "nowhere", holds the
 * unassigned rows. Every row always sits at a node that is best for it at the current prices, and a node dearer than
 * its parent passes on all it may, a cheaper one as little. That leaves some nodes with more than they pass on and
 * some with less. Once none is left with an excess, the prices prove the assignment optimal.
 */
export class Network {
  readonly nodes: number;
  readonly root: number;
  readonly parent: Int32Array;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  /** What a node passes to its parent, from lower to upper. */
  readonly flow: Int32Array;
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  /** What a node receives less what it passes on. */
  readonly excess: Float64Array;
  readonly price: Float64Array;
  readonly lists: Shortlists;

  readonly nodeOf: Int32Array;
  /** The weight of the option that each row holds. */
  readonly held: Float64Array;
  /** A bound on the value of each row's other options. Most rows are far from moving, and this shows it at once. */
  readonly runnerUp: Float64Array;
  readonly firstRow: Int32Array;
  readonly nextRow: Int32Array;
  private readonly previousRow: Int32Array;

  // Starting as small whole numbers would make V8 discard its compiled code at the first that is none.
  /** Values are compared in whole steps, a power of two that `rescale` sets. At 1 they are exact. */
  step = Number.NaN;
  perStep = Number.NaN;

  constructor(task: AssignmentTask, objective: Objective, tree: LimitTree, price: Float64Array) {
    const rows = task.edges.start.length - 1;
    const nowhere = tree.parent.length;
    this.nodes = nowhere + 1;
    this.root = nowhere - 1;
    this.parent = append(tree.parent, this.root);
    this.lower = append(tree.lower, 0);
    this.upper = append(tree.upper, rows);
    this.firstChild = new Int32Array(this.nodes).fill(NONE);
    this.nextSibling = new Int32Array(this.nodes);
    for (let node = nowhere; node >= 0; node--) {
      if (node === this.root) continue;
      this.nextSibling[node] = this.firstChild[this.parent[node]];
      this.firstChild[this.parent[node]] = node;
    }
    this.flow = new Int32Array(this.nodes);
    this.excess = new Float64Array(this.nodes);
    this.price = price;
    this.lists = new Shortlists(task, objective, price);
    this.nodeOf = new Int32Array(rows).fill(NONE);
    this.held = new Float64Array(rows);
    this.runnerUp = new Float64Array(rows);
    this.firstRow = new Int32Array(this.nodes).fill(NONE);
    this.nextRow = new Int32Array(rows);
    this.previousRow = new Int32Array(rows);
  }

  /** What a weight is worth at a node's price, in whole steps. */
  worth(weight: number, node: number): number {
    return Math.floor((weight - this.price[node]) * this.perStep);
  }

  /** The most that any option missing from the row's list is worth. */
  restWorth(row: number): number {
    return Math.floor(this.lists.rest[row] * this.perStep);
  }

  /** A row loses at least this many steps if it leaves the node that holds it. */
  leastLoss(row: number, from: number): number {
    return this.worth(this.held[row], from) - Math.floor(this.runnerUp[row] * this.perStep);
  }

  /** A node's ways along the tree are its parent and then its children. They end with NONE. */
  firstBranch(node: number): number {
    return node === this.root ? this.firstChild[node] : this.parent[node];
  }

  branchAfter(node: number, branch: number): number {
    return branch === this.parent[node] ? this.firstChild[node] : this.nextSibling[branch];
  }

  /** How much more can go from a node to its parent or to a child. */
  room(from: number, to: number): number {
    return this.parent[from] === to ? this.upper[from] - this.flow[from] : this.flow[to] - this.lower[to];
  }

  /** The steps lost by going from a node to its parent or to a child. */
  loss(from: number, to: number): number {
    return this.worth(0, from) - this.worth(0, to);
  }

  pass(from: number, to: number, amount: number): void {
    if (this.parent[from] === to) this.flow[from] += amount;
    else this.flow[to] -= amount;
    this.excess[from] -= amount;
    this.excess[to] += amount;
  }

  /** Moves a row to an option on its list. */
  move(row: number, option: number): void {
    const { firstRow, nextRow, previousRow } = this;
    const from = this.nodeOf[row];
    const to = this.lists.node[option];
    if (from !== NONE) {
      if (previousRow[row] === NONE) firstRow[from] = nextRow[row];
      else nextRow[previousRow[row]] = nextRow[row];
      if (nextRow[row] !== NONE) previousRow[nextRow[row]] = previousRow[row];
      this.excess[from]--;
    }
    if (firstRow[to] !== NONE) previousRow[firstRow[to]] = row;
    nextRow[row] = firstRow[to];
    previousRow[row] = NONE;
    firstRow[to] = row;
    this.nodeOf[row] = to;
    this.held[row] = this.lists.weight[option];
    this.runnerUp[row] = Infinity;
    this.excess[to]++;
  }

  /** Changes the step, and makes the rows and flows agree with the prices at that step. */
  rescale(step: number): void {
    this.step = step;
    this.perStep = 1 / step;
    for (let row = 0; row < this.nodeOf.length; row++) this.seat(row);
    for (let node = 0; node < this.nodes; node++) {
      if (node === this.root) continue;
      const loss = this.loss(node, this.parent[node]);
      const wanted = loss === 0 ? this.flow[node] + this.excess[node] : -loss * Infinity;
      const flow = Math.max(this.lower[node], Math.min(this.upper[node], wanted));
      this.pass(node, this.parent[node], flow - this.flow[node]);
    }
  }

  totalExcess(): number {
    let total = 0;
    for (let node = 0; node < this.nodes; node++) if (this.excess[node] > 0) total += this.excess[node];
    return total;
  }

  columnOf(): Int32Array {
    return this.nodeOf.map((node) => (node > this.root ? UNASSIGNED : node));
  }

  private seat(row: number): void {
    const { lists } = this;
    const node = this.nodeOf[row];
    if (node !== NONE && this.leastLoss(row, node) >= 0) return;
    let option = this.bestOption(row);
    if (this.worth(lists.weight[option], lists.node[option]) < this.restWorth(row)) {
      lists.refresh(row);
      option = this.bestOption(row);
    }
    if (node === NONE) this.excess[this.root]--;
    else if (this.worth(this.held[row], node) >= this.worth(lists.weight[option], lists.node[option])) return;
    this.move(row, option);
  }

  private bestOption(row: number): number {
    const { node, weight, end } = this.lists;
    let best = this.lists.begin(row);
    for (let option = best + 1; option < end[row]; option++) {
      if (weight[option] - this.price[node[option]] > weight[best] - this.price[node[best]]) best = option;
    }
    return best;
  }
}

function append(list: Int32Array, last: number): Int32Array {
  const longer = new Int32Array(list.length + 1);
  longer.set(list);
  longer[list.length] = last;
  return longer;
}
