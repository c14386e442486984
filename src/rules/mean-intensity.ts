import { meanIntensityScores } from "../intensity/scores.ts";
import { defineRule } from "./rule.ts";
import { afterPlacingMost, maximising } from "./score/score-rule.ts";

/** The assignment with the highest mean intensity, a score that is ours and not the paper's. */
export const meanIntensity = defineRule({
  name: "mean-intensity",
  title: "Mean intensity",
  summary:
    "Maximises how much people prefer what they get to their other choices, on average. It comes close to efficient.",
  toParticipants: afterPlacingMost({
    en: "favours those who gain most over the rest of their list.",
    de: "bevorzugt dann, wer gegenüber dem Rest der eigenen Liste am meisten gewinnt.",
    fr: "favorise celles qui gagnent le plus par rapport au reste de leur liste.",
    es: "favorece a quienes más ganan respecto al resto de su lista.",
  }),
  reads: "intensities",
  ...maximising(({ positions }) => meanIntensityScores(positions)),
});
