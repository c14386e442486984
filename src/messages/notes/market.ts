import { type Catalogue, messagesOf } from "../catalogue.ts";

export const MARKET_NOTES = {
  "market-near-equilibrium": ({ imbalance, regret, envy }: { imbalance: number; regret: number; envy: number }) =>
    `At the market's prices, demand was within ${Number((imbalance * 100).toFixed(3))}% of the seats. On a person's own scale from 0 to 1, nobody could have bought better chances by more than ${regret}, and nobody envies another's by more than ${envy}.`,
} satisfies Catalogue;

export const marketNote = /* @__PURE__ */ messagesOf(MARKET_NOTES);
