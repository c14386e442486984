import { groupBy } from "../../base/collections.ts";
import { NONE } from "./network.ts";
import type { OptimalFace, WeightOf } from "./optimal-face.ts";
import { Queue } from "./queue.ts";

/**
 * Successive shortest paths with potentials (Tomizawa, 1971; Edmonds and Karp, 1972), inside a face. The scores of a
 * few rows come to count one row at a time: it takes its best option, and the cheapest path of other moves makes room.
 * A search ends as soon as it has that path, so a tier costs far less than a flow of all rows.
 */
export class ShortestPaths {
  private readonly face: OptimalFace;
  private readonly children: Map<number, number[]>;
  /** The rows at each node, less any seen to have no other option. Undefined while a flow may have moved them. */
  private rowsAt?: Set<number>[];
  private readonly isScored: Uint8Array;
  private readonly weightOf: WeightOf;
  private readonly price: Float64Array;
  private readonly distance: Float64Array;
  /** For each node on a path: the one before it, and the row that moves between them or NONE. */
  private readonly previous: Int32Array;
  private readonly mover: Int32Array;
  private readonly queue = new Queue();
  private readonly nearest: number[] = [];
  private readonly touched: number[] = [];
  private radius = 0;
  private target = NONE;

  constructor(face: OptimalFace, score: Float64Array) {
    const nodes = face.parent.length;
    this.face = face;
    this.children = groupBy(face.parent.keys(), (node) => face.parent[node]);
    this.isScored = new Uint8Array(face.nodeOf.length);
    this.weightOf = (row, edge) => (this.isScored[row] ? score[edge] : 0);
    this.price = new Float64Array(nodes);
    this.distance = new Float64Array(nodes).fill(Infinity);
    this.previous = new Int32Array(nodes);
    this.mover = new Int32Array(nodes);
  }

  /** Narrows the face to where these rows have their highest total score. */
  maximise(rows: readonly number[], watch: () => void): void {
    const { face, price, weightOf } = this;
    let hasPrices = false;
    for (const row of rows) {
      watch();
      this.isScored[row] = 1;
      if (this.serve(row) > 0) hasPrices = true;
    }
    if (hasPrices) {
      face.narrow(price, weightOf);
      price.fill(0);
    } else for (const row of rows) face.narrowRow(row, price, weightOf);
    for (const row of rows) this.isScored[row] = 0;
  }

  /** To be called after anything else has moved the face's rows. */
  forget(): void {
    this.rowsAt = undefined;
  }

  private valueOf(row: number, option: number): number {
    return this.face.weight(row, option, this.weightOf) - this.price[this.face.node[option]];
  }

  /** Restores optimality once a row's scores count. Returns the most that a price rose. */
  private serve(row: number): number {
    const { face, distance, previous, mover } = this;
    const target = face.nodeOf[row];
    let best = face.node.indexOf(target, face.begin[row]);
    for (let option = face.begin[row]; option < face.end[row]; option++) {
      if (this.valueOf(row, option) > this.valueOf(row, best)) best = option;
    }
    const source = face.node[best];
    if (source === target) return 0;
    this.move(row, source);
    this.search(source, target);
    const rise = distance[target];
    for (let to = target; to !== source; to = previous[to]) {
      if (mover[to] !== NONE) this.move(mover[to], to);
      else if (face.parent[to] === previous[to]) face.flow[to]--;
      else face.flow[previous[to]]++;
    }
    for (const node of this.touched) {
      this.price[node] += Math.max(0, rise - distance[node]);
      distance[node] = Infinity;
    }
    return rise;
  }

  /** Dijkstra's search. It always ends, since the row that was just moved can go back. */
  private search(source: number, target: number): void {
    const { distance, queue, nearest } = this;
    queue.size = nearest.length = this.touched.length = this.radius = 0;
    this.target = target;
    this.offer(source, 0, NONE, NONE);
    for (let scanned = 0; distance[target] > this.radius; ) {
      if (scanned < nearest.length) this.scan(nearest[scanned++]);
      else {
        this.radius = queue.leastKey;
        const node = queue.takeLeast();
        if (distance[node] === this.radius) nearest.push(node);
      }
    }
  }

  private scan(from: number): void {
    const { price, radius } = this;
    const { parent, flow, lower, upper, node, begin, end } = this.face;
    const pass = (to: number) => this.offer(to, radius + price[to] - price[from], from, NONE);
    if (parent[from] !== NONE && flow[from] < upper[from]) pass(parent[from]);
    for (const child of this.children.get(from) ?? []) if (flow[child] > lower[child]) pass(child);
    const rows = this.holders()[from];
    for (const row of rows) {
      if (end[row] - begin[row] === 1) rows.delete(row);
      else if (this.isScored[row]) {
        const base = radius + this.valueOf(row, node.indexOf(from, begin[row]));
        for (let option = begin[row]; option < end[row]; option++) {
          this.offer(node[option], base - this.valueOf(row, option), from, row);
        }
      } else {
        const base = radius - price[from];
        for (let option = begin[row]; option < end[row]; option++)
          this.offer(node[option], base + price[node[option]], from, row);
      }
    }
  }

  private offer(node: number, distance: number, from: number, row: number): void {
    if (distance >= this.distance[node] || distance >= this.distance[this.target]) return;
    if (this.distance[node] === Infinity) this.touched.push(node);
    this.distance[node] = distance;
    this.previous[node] = from;
    this.mover[node] = row;
    if (distance === this.radius) this.nearest.push(node);
    else this.queue.add(node, distance);
  }

  private holders(): Set<number>[] {
    if (this.rowsAt) return this.rowsAt;
    this.rowsAt = Array.from(this.price, () => new Set());
    for (const [row, node] of this.face.nodeOf.entries()) this.rowsAt[node].add(row);
    return this.rowsAt;
  }

  private move(row: number, to: number): void {
    const rowsAt = this.holders();
    rowsAt[this.face.nodeOf[row]].delete(row);
    rowsAt[to].add(row);
    this.face.nodeOf[row] = to;
  }
}
