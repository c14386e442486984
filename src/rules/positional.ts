import { intensityRankScores } from "../intensity/scores.ts";
import { defineRule } from "./rule.ts";
import { afterPlacingMost, maximising } from "./score/score-rule.ts";

/** An intensity-positional allocation (Gerasimou, Definition 14). */
export const positional = defineRule({
  name: "positional",
  title: "Positional",
  summary:
    "Maximises how much people prefer what they get to their last choice. Some may still want a swap more than the holder.",
  toParticipants: afterPlacingMost({
    en: "favours those who gain most over their last choice.",
    de: "bevorzugt dann, wer gegenüber der eigenen letzten Wahl am meisten gewinnt.",
    fr: "favorise celles qui gagnent le plus par rapport à leur dernier vœu.",
    es: "favorece a quienes más ganan respecto a su última opción.",
  }),
  reads: "intensities",
  ...maximising(({ positions }) => intensityRankScores(positions)),
});
