import { type Network, NONE } from "./network.ts";
import { Queue } from "./queue.ts";

/** Dijkstra's search (1959) from all nodes with an excess to the nearest deficit. A distance is a loss in steps. */
export class PriceSearch {
  /** The nodes reached, nearest first and breadth first among equals. Those with an excess lead. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** Each node's place in `reached`, or NONE. */
  readonly rank: Int32Array;
  private readonly network: Network;
  private readonly distance: Float64Array;
  private readonly nodeQueue = new Queue();
  /** Rows, by the distance at which they may begin to matter. */
  private readonly rowQueue = new Queue();
  /** Rows, by the distance at which the options missing from their lists may begin to matter. */
  private readonly restQueue = new Queue();
  private radius = Infinity;
  private nearestDeficit = Infinity;

  constructor(network: Network) {
    this.network = network;
    this.reached = new Int32Array(network.nodes);
    this.rank = new Int32Array(network.nodes);
    this.distance = new Float64Array(network.nodes);
  }

  /** Raises prices until excess can reach a deficit at no loss. Returns the steps risen, infinite if none will do. */
  raisePrices(): number {
    this.start();
    if (!this.reachDeficit()) return Infinity;
    this.raiseReached();
    return this.radius;
  }

  private raiseReached(): void {
    const { reached, distance, radius } = this;
    const { price, step } = this.network;
    for (let at = 0; at < this.reachedCount; at++) price[reached[at]] += (radius - distance[reached[at]]) * step;
  }

  private reachDeficit(): boolean {
    const { reached, nodeQueue, rowQueue, restQueue } = this;
    let scanned = 0;
    for (;;) {
      if (scanned < this.reachedCount) {
        this.scanBranches(reached[scanned]);
        this.scanRows(reached[scanned++]);
      } else if (nodeQueue.leastKey === this.radius) this.reach(nodeQueue.takeLeast());
      else if (rowQueue.leastKey === this.radius) this.scanRow(rowQueue.takeLeast());
      else if (this.nearestDeficit === this.radius) return true;
      else if (restQueue.leastKey === this.radius) this.lookFurther();
      else this.radius = Math.min(nodeQueue.leastKey, rowQueue.leastKey, restQueue.leastKey);
      if (this.radius === Infinity) return false;
    }
  }

  private start(): void {
    const { excess, nodes } = this.network;
    this.distance.fill(Infinity);
    this.rank.fill(NONE);
    this.nodeQueue.size = 0;
    this.rowQueue.size = 0;
    this.restQueue.size = 0;
    this.reachedCount = 0;
    this.radius = 0;
    this.nearestDeficit = Infinity;
    for (let node = 0; node < nodes; node++) if (excess[node] > 0) this.offer(node, 0);
  }

  private reach(node: number): void {
    if (this.rank[node] !== NONE) return;
    this.rank[node] = this.reachedCount;
    this.reached[this.reachedCount++] = node;
  }

  private offer(node: number, distance: number): void {
    if (distance >= this.distance[node] || distance > this.nearestDeficit) return;
    this.distance[node] = distance;
    if (this.network.excess[node] < 0) this.nearestDeficit = distance;
    if (distance === this.radius) this.reach(node);
    else this.nodeQueue.add(node, distance);
  }

  /** The parent first, and then the children. */
  private scanBranches(node: number): void {
    const { network } = this;
    for (let to = network.firstBranch(node); to !== NONE; to = network.branchAfter(node, to)) {
      if (network.room(node, to) > 0) this.offer(to, this.radius + network.loss(node, to));
    }
  }

  private scanRows(node: number): void {
    const { network, radius } = this;
    const { firstRow, nextRow } = network;
    for (let row = firstRow[node]; row !== NONE; row = nextRow[row]) {
      const distance = radius + network.leastLoss(row, node);
      if (distance <= radius) this.scanRow(row);
      else if (distance <= this.nearestDeficit) this.rowQueue.add(row, distance);
    }
  }

  private scanRow(row: number): void {
    const { network, distance, restQueue } = this;
    const { price, perStep, lists } = network;
    const { node, weight } = lists;
    const base = this.baseOf(row);
    const from = network.nodeOf[row];
    let runnerUp = lists.rest[row];
    for (let option = lists.begin(row), end = lists.end[row]; option < end; option++) {
      const to = node[option];
      const value = weight[option] - price[to];
      if (value > runnerUp && to !== from) runnerUp = value;
      const through = base - Math.floor(value * perStep);
      if (through < distance[to]) this.offer(to, through);
    }
    network.runnerUp[row] = runnerUp;
    const restDistance = base - network.restWorth(row);
    if (restDistance < this.nearestDeficit) restQueue.add(row, restDistance);
  }

  /** The distance through a row to one of its options is this less the option's worth. */
  private baseOf(row: number): number {
    const from = this.network.nodeOf[row];
    return this.distance[from] + this.network.worth(this.network.held[row], from);
  }

  /** Renews the lists that the search has come to the end of. */
  private lookFurther(): void {
    const { network, restQueue } = this;
    const rows = [];
    while (restQueue.leastKey === this.radius) rows.push(restQueue.takeLeast());
    for (const row of rows) {
      network.lists.refresh(row);
      if (this.baseOf(row) - network.restWorth(row) === this.radius) network.lists.lengthen(row);
      this.scanRow(row);
    }
  }
}
