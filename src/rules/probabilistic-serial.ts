import { fractionText } from "../base/fraction.ts";
import { createRandom } from "../base/random.ts";
import { refuseFeatures } from "../problem/features.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import { draw } from "./serial/draw.ts";
import { eat, type Share, type Shares } from "./serial/eat.ts";
import type { Rule, RuleDetails } from "./types.ts";

export function serialShares(problem: Problem, ruleName: string): Shares {
  refuseFeatures(problem, ruleName, ["group limits", "minimum sizes"]);
  return eat(problem);
}

export function drawFromShares({ seed, people, items }: Problem, shares: Shares): Allocation {
  const random = createRandom(seed, "probabilistic serial");
  return draw(shares, people.length, items.length, (favourable, possible) => random.belowBig(possible) < favourable);
}

/** In the document's order of people, each with their best item first. */
export function describeShares(
  { people, items, personIndex }: Problem,
  { unit, shares }: Shares,
): RuleDetails["shares"] {
  const sharesOf = people.map((): Share[] => []);
  for (const share of shares) sharesOf[share.person].push(share);
  // Reducing a long fraction is slow, and many people have the same shares.
  const texts = new Map<string, string>();
  return [...personIndex].flatMap(([person, index]) =>
    sharesOf[index].map(({ item, amount }) => {
      const key = amount.toString(32);
      const share = texts.get(key) ?? fractionText(amount, unit);
      texts.set(key, share);
      return { person, item: items[item].id, share };
    }),
  );
}

export const probabilisticSerial: Rule = {
  summary: "Gives everybody fair odds from their rankings alone, then draws one allocation with exactly those odds.",
  takes: [],
  run(problem) {
    const shares = serialShares(problem, "probabilistic-serial");
    return {
      allocation: drawFromShares(problem, shares),
      shares,
      details: { shares: describeShares(problem, shares) },
    };
  },
};
