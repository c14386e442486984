// From shares to one allocation, and to the result's account of them.
import { fractionText } from "../../base/fraction.ts";
import type { Watch } from "../../base/overtime.ts";
import { createRandom } from "../../base/random.ts";
import type { Allocation, Problem } from "../../problem/problem.ts";
import type { RuleDetails } from "../run/details.ts";
import { type Chance, draw } from "./draw.ts";
import type { Share, Shares } from "./eat.ts";

/** `purpose` keys the draw, with the seed. `parent` is a limit tree's, where groups must be kept to as well. */
export function drawFromShares(
  { seed, people, items }: Problem,
  shares: Shares,
  watch?: Watch,
  purpose = "probabilistic serial",
  parent?: Int32Array,
): Allocation {
  const random = createRandom(seed, purpose);
  // A draw tosses often enough for its watch to be kept here.
  const chance: Chance = (favourable, possible) => {
    watch?.();
    return random.belowBig(possible) < favourable;
  };
  return draw(shares, people.length, items.length, chance, parent);
}

/** In the document's order of people, each with their best item first. */
export function describeShares(
  { people, items, personIndex }: Problem,
  { unit, shares }: Shares,
  watch: Watch,
): RuleDetails["shares"] {
  const sharesOf = people.map((): Share[] => []);
  for (const share of shares) sharesOf[share.person].push(share);
  // Reducing a long fraction is slow, and many people have the same shares.
  const texts = new Map<string, string>();
  return [...personIndex].flatMap(([person, index]) =>
    sharesOf[index].map(({ item, amount }) => {
      watch();
      const key = amount.toString(32);
      const share = texts.get(key) ?? fractionText(amount, unit);
      texts.set(key, share);
      return { person, item: items[item].id, share };
    }),
  );
}
