// Logit demand under a budget: chances in proportion to exp((value − rate × price) / blur), where the rate is the least
// at which they cost no more than 1. As the blur goes to 0 this is the solution of the buyer's own linear program.
import type { Economy } from "./economy.ts";
import { nearExp, nearLog } from "./exponential.ts";

const MOST_NEWTON_STEPS = 30;
/** In units of the blur. */
const CLOSE_ENOUGH = 0.02;

export class Demand {
  /** For each offer. */
  readonly chances: Float64Array;
  /** What a unit of money is worth to each buyer. Each search starts from the last. */
  readonly rates: Float64Array;

  constructor(private readonly economy: Economy) {
    this.chances = new Float64Array(economy.node.length);
    this.rates = new Float64Array(economy.buyers.length);
  }

  update(prices: Float64Array, blur: number): void {
    for (let buyer = 0; buyer < this.rates.length; buyer++) this.buy(buyer, prices, blur);
  }

  /**
   * Offers are dear or cheap as they cost more than the budget or not. What the dear overspend must equal what the
   * cheap leave, and the logarithm of that ratio is nearly linear in the rate, which suits Newton's method.
   */
  private buy(buyer: number, prices: Float64Array, blur: number): void {
    const { start, node, value } = this.economy;
    const { chances } = this;
    const first = start[buyer];
    const end = start[buyer + 1];
    const sharpness = 1 / blur;
    let rate = this.rates[buyer];
    let tooLow = -1;
    let tooHigh = Infinity;
    for (let step = 0; ; step++) {
      let bestDear = -Infinity;
      let bestCheap = -Infinity;
      for (let offer = first; offer < end; offer++) {
        const price = prices[node[offer]];
        const surplus = value[offer] - rate * price;
        if (price > 1) bestDear = Math.max(surplus, bestDear);
        else bestCheap = Math.max(surplus, bestCheap);
      }
      let dear = 0;
      let over = 0;
      let overSquared = 0;
      let cheap = 0;
      let under = 0;
      let underSquared = 0;
      for (let offer = first; offer < end; offer++) {
        const price = prices[node[offer]];
        const weight = nearExp((value[offer] - rate * price - (price > 1 ? bestDear : bestCheap)) * sharpness);
        chances[offer] = weight;
        if (weight === 0) continue;
        if (price > 1) {
          dear += weight;
          over += weight * (price - 1);
          overSquared += weight * (price - 1) * (price - 1);
        } else {
          cheap += weight;
          under += weight * (1 - price);
          underSquared += weight * (1 - price) * (1 - price);
        }
      }

      const excess = dear === 0 ? -Infinity : bestDear - bestCheap + blur * (nearLog(over) - nearLog(under));
      const hasMoneyLeft = rate === 0 && excess <= 0;
      if (hasMoneyLeft || Math.abs(excess) < CLOSE_ENOUGH * blur || step === MOST_NEWTON_STEPS) {
        const affordable = dear === 0 ? 0 : (under * dear) / (under * dear + over * cheap);
        const shareOfDear = hasMoneyLeft
          ? Math.min(affordable, freeShare(dear, cheap, (bestDear - bestCheap) * sharpness))
          : affordable;
        const [perDear, perCheap] = [shareOfDear / dear, (1 - shareOfDear) / cheap];
        for (let offer = first; offer < end; offer++) chances[offer] *= prices[node[offer]] > 1 ? perDear : perCheap;
        this.rates[buyer] = rate;
        return;
      }
      if (excess > 0) tooLow = rate;
      else tooHigh = rate;
      const slope = dear === 0 ? 1 : overSquared / over + (under > 0 ? underSquared / under : 0);
      const next = Math.max(0, rate + excess / slope);
      rate = next > tooLow && next < tooHigh ? next : (Math.max(0, tooLow) + tooHigh) / 2;
    }
  }
}

/** The share that dear offers take where money is no object, when the best of them leads the best cheap one so. */
function freeShare(dear: number, cheap: number, lead: number): number {
  const weightOfDear = dear * nearExp(Math.min(0, lead));
  return weightOfDear / (weightOfDear + cheap * nearExp(Math.min(0, -lead)));
}
