import { bordaScores } from "../intensity/scores.ts";
import { defineRule } from "./rule.ts";
import { afterPlacingMost, maximising } from "./score/score-rule.ts";

/** The assignment with the highest Borda count. */
export const borda = defineRule({
  name: "borda",
  title: "Borda",
  summary: "Gets the best average place on people's lists. It ignores how much they care.",
  toParticipants: afterPlacingMost({
    en: "puts people as high on their lists as it can, on average.",
    de: "erfüllt dann im Durchschnitt möglichst hohe Wünsche.",
    fr: "leur donne en moyenne les vœux les mieux classés possible.",
    es: "les da, de media, las opciones más altas posibles de sus listas.",
  }),
  reads: "rankings",
  ...maximising(({ positions }) => bordaScores(positions)),
});
