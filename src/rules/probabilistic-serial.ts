import { fractionText } from "../base/fraction.ts";
import { type Watch, watchOver } from "../base/overtime.ts";
import { createRandom, type Random } from "../base/random.ts";
import { FEATURES_OF_OPTIONS } from "../problem/features.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import { defineRule } from "./rule.ts";
import type { RuleDetails } from "./run/details.ts";
import { type Chance, draw } from "./serial/draw.ts";
import { eat, type Share, type Shares } from "./serial/eat.ts";

/** A draw tosses often enough for its watch to be kept here. */
export function chanceBy(random: Random, watch?: Watch): Chance {
  return (favourable, possible) => {
    watch?.();
    return random.belowBig(possible) < favourable;
  };
}

export function drawFromShares({ seed, people, items }: Problem, shares: Shares, watch?: Watch): Allocation {
  const random = createRandom(seed, "probabilistic serial");
  return draw(shares, people.length, items.length, chanceBy(random, watch));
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

/** Probabilistic serial (Bogomolnaia and Moulin, 2001), with ties as in Katta and Sethuraman (2006). */
export const probabilisticSerial = defineRule({
  name: "probabilistic-serial",
  title: "Probabilistic serial",
  summary: "Gives everybody fair odds from their rankings alone, then draws one allocation with exactly those odds.",
  toParticipants: {
    en: "Everybody got fair chances from their rankings alone, and one draw settled the result.",
    de: "Alle erhielten allein nach ihren Ranglisten faire Chancen, und eine einzige Ziehung entschied.",
    fr: "Chacun a reçu des chances équitables d’après son seul classement, et un tirage unique a décidé du résultat.",
    es: "Todos recibieron probabilidades justas solo según sus listas, y un único sorteo decidió el resultado.",
  },
  reads: "rankings",
  supports: [...FEATURES_OF_OPTIONS, "ties"],
  takes: [],
  rewardsShortLists: false,
  run(problem, { control, isBrief }) {
    const watch = watchOver(control, problem.options.column.length);
    const shares = eat(problem, watch);
    return {
      allocation: drawFromShares(problem, shares, watch),
      shares,
      details: isBrief ? {} : { shares: describeShares(problem, shares, watch) },
    };
  },
});
