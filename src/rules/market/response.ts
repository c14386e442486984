import type { Economy, Equilibrium } from "./economy.ts";

/** The derivative of demand by prices. It keeps only the chances that matter, of buyers who have spent their budget. */
export class Response {
  /** For each node: roughly how fast its demand falls with its own price. */
  readonly ownSlope: Float64Array;
  readonly size: number;
  private readonly start: Int32Array;
  private readonly node: Int32Array;
  private readonly chance: Float64Array;
  /** The price less the budget. */
  private readonly overspend: Float64Array;
  private readonly keenness: Float64Array;
  private readonly variance: Float64Array;

  constructor(economy: Economy, { chances, rates, prices }: Equilibrium, blur: number) {
    const start = new Int32Array(rates.length + 1);
    const node = new Int32Array(chances.length);
    const chance = new Float64Array(chances.length);
    const overspend = new Float64Array(chances.length);
    const keenness = rates.map((rate) => rate / blur);
    const variance = new Float64Array(rates.length).fill(Number.EPSILON * Number.EPSILON);
    const ownSlope = new Float64Array(economy.root + 1);
    let size = 0;
    for (let buyer = 0; buyer < rates.length; buyer++) {
      for (let offer = economy.start[buyer]; rates[buyer] > 0 && offer < economy.start[buyer + 1]; offer++) {
        if (chances[offer] === 0) continue;
        node[size] = economy.node[offer];
        chance[size] = chances[offer];
        overspend[size] = prices[node[size]] - 1;
        variance[buyer] += chance[size] * overspend[size] * overspend[size];
        size++;
      }
      for (let at = start[buyer]; at < size; at++) {
        const byIncome = (chance[at] * overspend[at]) / variance[buyer];
        const bySubstitution = keenness[buyer] * Math.max(0, 1 - chance[at] - byIncome * overspend[at]);
        ownSlope[node[at]] += chance[at] * (bySubstitution + Math.max(0, byIncome));
      }
      start[buyer + 1] = size;
    }
    this.ownSlope = ownSlope;
    this.size = size;
    this.start = start;
    this.node = node;
    this.chance = chance;
    this.overspend = overspend;
    this.keenness = keenness;
    this.variance = variance;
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
