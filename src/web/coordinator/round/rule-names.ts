import type { RuleName } from "../../../rules/types.ts";

export const RULE_TITLES: Record<RuleName, string> = {
  efficient: "Efficient",
  positional: "Positional",
  "mean-intensity": "Mean intensity",
  borda: "Borda",
  utilitarian: "Utilitarian",
  "random-priority": "Random priority",
  "priority-swap": "Priority swap",
  "probabilistic-serial": "Probabilistic serial",
  market: "Market",
  "top-trading-cycles": "Top trading cycles",
};
