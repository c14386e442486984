import { paretoRepair } from "../audit/pareto.ts";
import { InputError } from "../base/errors.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { marketNote } from "../messages/notes/market.ts";
import { FEATURES_OF_OPTIONS } from "../problem/features.ts";
import { defineRule } from "./rule.ts";
import { describeShares, drawFromShares } from "./serial/lottery.ts";

/** Rounded up, so that the short figure is still a bound. */
const shortBound = (bound: number) => Math.ceil(bound * 1e5) / 1e5 + 0;

export const market = defineRule({
  name: "market",
  title: "Market",
  summary:
    "Gives everybody the same budget to buy chances with, then draws. Saying that you care more has a price, so exaggerating hardly pays.",
  toParticipants: {
    en: "Everybody had the same budget to buy chances with, and chances of popular items cost more. One draw then settled the result.",
    de: "Alle hatten dasselbe Budget, um Chancen zu kaufen, und Chancen auf Beliebtes kosteten mehr. Dann entschied eine einzige Ziehung.",
    fr: "Chacun avait le même budget pour acheter des chances, plus chères pour les vœux très demandés. Un tirage unique a ensuite décidé du résultat.",
    es: "Todos tenían el mismo presupuesto para comprar probabilidades, más caras en las opciones más pedidas. Después, un único sorteo decidió el resultado.",
  },
  reads: "intensities",
  supports: [...FEATURES_OF_OPTIONS, "ties", "group limits"],
  takes: [],
  rewardsShortLists: false,
  async run(problem, { control, isBrief }) {
    if (!problem.tree.exact) throw new InputError([ruleIssue("crossing-groups", { rule: "market" })]);
    const { itemIndex, tree } = problem;
    const { watch } = control;
    watch();
    const { trade } = await import("./market/trade.ts");
    const { prices, measureDistance, ...shares } = await trade(problem, control);
    watch();
    const drawn = control.within("work", () => drawFromShares(problem, shares, watch, "market", tree.parent));
    const { allocation } = await paretoRepair(problem, drawn, control);
    if (isBrief) return { allocation, shares };
    const distance = control.within("work", measureDistance);
    const equilibrium = {
      imbalance: shortBound(distance.imbalance),
      regret: shortBound(distance.regret),
      envy: shortBound(distance.envy),
    };
    return {
      allocation,
      shares,
      details: {
        shares: describeShares(problem, shares, watch),
        prices: Array.from(itemIndex, ([item, index]) => ({ item, price: Math.round(prices[index] * 1e9) / 1e9 })),
        equilibrium,
      },
      notes: [marketNote("market-near-equilibrium", equilibrium)],
    };
  },
});
