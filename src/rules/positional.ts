import { intensityRankScores } from "../intensity/scores.ts";
import { scoreRule } from "./maximise.ts";

export const positional = scoreRule(
  "Maximises how much people prefer what they get to their last choice. Some may still want a swap more than the holder.",
  ({ positions }) => intensityRankScores(positions),
);
