import { bordaScores } from "../intensity/scores.ts";
import { scoreRule } from "./maximise.ts";

export const borda = scoreRule(
  "Gets the best average place on people's lists. It ignores how much they care.",
  ({ positions }) => bordaScores(positions),
);
