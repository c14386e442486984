import { FEATURES_OF_OPTIONS } from "../problem/features.ts";
import { defineRule } from "./rule.ts";
import { eat } from "./serial/eat.ts";
import { describeShares, drawFromShares } from "./serial/lottery.ts";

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
    const { watch } = control;
    return control.within("work", () => {
      const shares = eat(problem, watch);
      return {
        allocation: drawFromShares(problem, shares, watch),
        shares,
        details: isBrief ? {} : { shares: describeShares(problem, shares, watch) },
      };
    });
  },
});
