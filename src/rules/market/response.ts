import type { Demand } from "./demand.ts";
import type { Economy } from "./economy.ts";

/** The derivative of demand by prices. It keeps only the chances that matter, of buyers who have spent their budget. */
export class Response {
  /** For each node: roughly how fast its demand falls with its own price. */
  readonly ownSlope: Float64Array;
  private readonly start = [0];
  private readonly node: number[] = [];
  private readonly chance: number[] = [];
  private readonly overspend: number[] = [];
  private readonly keenness: number[] = [];
  private readonly variance: number[] = [];

  constructor({ start, node, root }: Economy, { chances, rates }: Demand, prices: Float64Array, blur: number) {
    this.ownSlope = new Float64Array(root + 1);
    for (let buyer = 0; buyer < rates.length; buyer++) {
      if (rates[buyer] === 0) continue;
      const first = this.node.length;
      let variance = 1e-30;
      for (let offer = start[buyer]; offer < start[buyer + 1]; offer++) {
        if (chances[offer] === 0) continue;
        const overspend = prices[node[offer]] - 1;
        variance += chances[offer] * overspend * overspend;
        this.node.push(node[offer]);
        this.chance.push(chances[offer]);
        this.overspend.push(overspend);
      }
      const keenness = rates[buyer] / blur;
      for (let at = first; at < this.node.length; at++) {
        const [chance, overspend] = [this.chance[at], this.overspend[at]];
        const byIncome = (chance * overspend) / variance;
        this.ownSlope[this.node[at]] +=
          chance * (keenness * Math.max(0, 1 - chance - byIncome * overspend) + Math.max(0, byIncome));
      }
      this.start.push(this.node.length);
      this.keenness.push(keenness);
      this.variance.push(variance);
    }
  }

  get size(): number {
    return this.node.length;
  }

  /** How much less of each item is wanted after a small rise in prices. */
  fallAfter(rise: Float64Array): Float64Array {
    const { start, node, chance, overspend, keenness, variance } = this;
    const fall = new Float64Array(rise.length);
    for (let buyer = 0; buyer < keenness.length; buyer++) {
      let mean = 0;
      let covariance = 0;
      for (let at = start[buyer]; at < start[buyer + 1]; at++) {
        mean += chance[at] * rise[node[at]];
        covariance += chance[at] * overspend[at] * rise[node[at]];
      }
      const thrift = (mean - keenness[buyer] * covariance) / variance[buyer];
      for (let at = start[buyer]; at < start[buyer + 1]; at++) {
        fall[node[at]] += chance[at] * (keenness[buyer] * (rise[node[at]] - mean) + overspend[at] * thrift);
      }
    }
    return fall;
  }
}
