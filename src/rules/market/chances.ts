import { type Economy, type Equilibrium, totalsOf } from "./economy.ts";

/** Chances are whole numbers of these parts, so that they can meet the limits exactly. */
export const PARTS = 1_000_000;
/** Smaller chances come of the blur, and would only puzzle their holder. */
const LEAST_CHANCE = 0.0002;

/** Takes the same share from all who want an item or a group that is wanted too much. */
function withinLimits(economy: Economy, chances: Float64Array): Float64Array {
  const { node, parent, root, supply } = economy;
  const kept = totalsOf(economy, chances).map((total, at) =>
    at < root && total > supply[at] ? supply[at] / total : 1,
  );
  for (let at = root - 1; at >= 0; at--) kept[at] = Math.min(kept[at], kept[parent[at]]);
  return chances.map((chance, offer) =>
    chance < LEAST_CHANCE || node[offer] === root ? 0 : Math.floor(chance * kept[node[offer]] * PARTS),
  );
}

/** For each offer, its chance in parts: as near the demand as the limits allow. What a buyer lacks is no seat. */
export function feasibleChances(economy: Economy, { chances, prices }: Equilibrium): Float64Array {
  const { buyers, start, node, parent, root, supply } = economy;
  const parts = withinLimits(economy, chances);
  const room = totalsOf(economy, parts).map((taken, at) => supply[at] * PARTS - taken);
  const lacking = buyers.map((_, buyer) => {
    const noSeat = start[buyer + 1] - 1;
    const acceptsFree = node.subarray(start[buyer], noSeat).some((item) => prices[item] === 0);
    const wanted = acceptsFree || chances[noSeat] < LEAST_CHANCE ? PARTS : Math.floor((1 - chances[noSeat]) * PARTS);
    return parts.subarray(start[buyer], noSeat).reduce((left, had) => left - had, wanted);
  });

  function makeUp(mayGrow: (offer: number) => boolean): void {
    for (let buyer = 0; buyer < buyers.length; buyer++) {
      for (let offer = start[buyer]; lacking[buyer] > 0 && node[offer] !== root; offer++) {
        if (!mayGrow(offer)) continue;
        let more = lacking[buyer];
        for (let at = node[offer]; at !== root; at = parent[at]) more = Math.min(more, room[at]);
        for (let at = node[offer]; at !== root; at = parent[at]) room[at] -= more;
        parts[offer] += more;
        lacking[buyer] -= more;
      }
    }
  }
  makeUp((offer) => parts[offer] > 0);
  makeUp(() => true);
  return parts;
}
