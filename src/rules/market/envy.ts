import { PARTS } from "./chances.ts";
import { type Economy, type Equilibrium, NO_SEAT_VALUE } from "./economy.ts";

/** Past this many pairs of a buyer and somebody's chance, a bound stands in for the envy of those not yet looked at. */
const MOST_PAIRS = 2e8;

/** Both are in a person's own values, where their best item is worth 1 and their worst 0. */
export interface Discontent {
  /** At most this much more could anybody have bought at these prices. */
  regret: number;
  /** At most this much better does anybody find another's chances than their own. */
  envy: number;
}

export function discontentWith(
  economy: Economy,
  { prices, rates }: Equilibrium,
  parts: Float64Array,
  isLate = () => false,
): Discontent {
  const { buyers, start, node, value, root } = economy;
  const holders = Array.from({ length: root + 1 }, (): { buyer: number; chance: number }[] => []);
  let mostSpent = 1;
  // Values are counted from that of no seat, which is also what an item that one cannot take is worth.
  const standings = buyers.map((_, buyer) => {
    let [own, spent, surplus] = [0, 0, 0];
    for (let offer = start[buyer]; offer < start[buyer + 1]; offer++) {
      const [chance, worth, price] = [parts[offer] / PARTS, value[offer] - NO_SEAT_VALUE, prices[node[offer]]];
      if (chance > 0) holders[node[offer]].push({ buyer, chance });
      own += chance * worth;
      spent += chance * price;
      surplus = Math.max(surplus, worth - rates[buyer] * price);
    }
    mostSpent = Math.max(mostSpent, spent);
    // By duality, nothing that costs `money` is worth more than surplus + rate × money.
    return { buyer, own, moreFor: (money: number) => surplus + rates[buyer] * money - own };
  });
  const regret = standings.reduce((most, { moreFor }) => Math.max(most, moreFor(1)), 0);

  const worthOf = new Float64Array(buyers.length);
  let [envy, pairs] = [0, 0];
  for (const { buyer, own, moreFor } of standings.sort((a, b) => b.moreFor(mostSpent) - a.moreFor(mostSpent))) {
    if (moreFor(mostSpent) <= envy) break;
    if (pairs > MOST_PAIRS || isLate()) return { regret, envy: moreFor(mostSpent) };
    for (let offer = start[buyer]; offer < start[buyer + 1]; offer++) {
      for (const { buyer: other, chance } of holders[node[offer]]) {
        worthOf[other] += chance * (value[offer] - NO_SEAT_VALUE);
        envy = Math.max(envy, worthOf[other] - own);
      }
      pairs += holders[node[offer]].length;
    }
    for (const item of node.subarray(start[buyer], start[buyer + 1])) {
      for (const { buyer: other } of holders[item]) worthOf[other] = 0;
    }
  }
  return { regret, envy };
}
