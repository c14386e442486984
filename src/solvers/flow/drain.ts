import { type Network, NONE } from "./network.ts";
import type { PriceSearch } from "./price-search.ts";

/**
 * A blocking flow (Dinitz, 1970): sends excess to deficits along paths that lose nothing, in the last search's order.
 * Each node keeps its place among its ways out (parent, children, then its rows' options), so none is tried twice.
 */
export class Drain {
  private readonly network: Network;
  private readonly search: PriceSearch;
  private readonly path: Int32Array;
  /** The parent or child to try next. NONE once only rows are left. */
  private readonly branch: Int32Array;
  private readonly row: Int32Array;
  private readonly option: Int32Array;

  constructor(network: Network, search: PriceSearch) {
    this.network = network;
    this.search = search;
    this.path = new Int32Array(network.nodes);
    this.branch = new Int32Array(network.nodes);
    this.row = new Int32Array(network.nodes);
    this.option = new Int32Array(network.nodes);
  }

  run(): void {
    const { reached, reachedCount } = this.search;
    const { excess } = this.network;
    this.rewind();
    // Those with an excess lead, and draining gives none to another.
    for (let at = 0; at < reachedCount && excess[reached[at]] > 0; at++) this.drain(reached[at]);
  }

  private rewind(): void {
    const { network } = this;
    const { reached, reachedCount } = this.search;
    for (let at = 0; at < reachedCount; at++) {
      const node = reached[at];
      this.branch[node] = network.firstBranch(node);
      this.turnTo(node, network.firstRow[node]);
    }
  }

  private drain(source: number): void {
    const { path } = this;
    const { excess } = this.network;
    path[0] = source;
    let depth = 0;
    while (depth >= 0 && excess[source] > 0) {
      const node = path[depth];
      if (excess[node] < 0) {
        this.send(depth);
        depth = 0;
        continue;
      }
      const next = this.nextBranch(node) ?? this.nextOption(node);
      if (next === undefined) this.search.rank[path[depth--]] = NONE;
      else path[++depth] = next;
    }
  }

  /** A path ends at a deficit, so going back to one cannot make it loop. */
  private isOnward(from: number, to: number): boolean {
    return this.search.rank[to] > this.search.rank[from] || this.network.excess[to] < 0;
  }

  private nextBranch(from: number): number | undefined {
    const { network } = this;
    for (let to = this.branch[from]; to !== NONE; to = this.branch[from]) {
      if (this.isOnward(from, to) && network.room(from, to) > 0 && network.loss(from, to) === 0) return to;
      this.branch[from] = network.branchAfter(from, to);
    }
    return undefined;
  }

  private nextOption(from: number): number | undefined {
    const { network } = this;
    const { node, weight, end } = network.lists;
    for (let row = this.row[from]; row !== NONE; row = this.row[from]) {
      const worth = network.worth(network.held[row], from);
      for (let option = this.option[from]; option < end[row]; option++) {
        const to = node[option];
        if (network.worth(weight[option], to) !== worth || !this.isOnward(from, to)) continue;
        this.option[from] = option;
        return to;
      }
      this.turnTo(from, network.nextRow[row]);
    }
    return undefined;
  }

  private turnTo(node: number, first: number): void {
    const { network } = this;
    let row = first;
    while (row !== NONE && network.leastLoss(row, node) > 0) row = network.nextRow[row];
    this.row[node] = row;
    if (row !== NONE) this.option[node] = network.lists.begin(row);
  }

  private send(length: number): void {
    const { network, path, branch } = this;
    let amount = Math.min(network.excess[path[0]], -network.excess[path[length]]);
    for (let at = 0; at < length; at++) {
      amount = Math.min(amount, branch[path[at]] === NONE ? 1 : network.room(path[at], path[at + 1]));
    }
    for (let at = 0; at < length; at++) {
      const from = path[at];
      if (branch[from] !== NONE) {
        network.pass(from, path[at + 1], amount);
        continue;
      }
      const row = this.row[from];
      const option = this.option[from];
      this.turnTo(from, network.nextRow[row]);
      network.move(row, option);
    }
  }
}
