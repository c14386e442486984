import { meanIntensityScores } from "../intensity/scores.ts";
import { scoreRule } from "./maximise.ts";

export const meanIntensity = scoreRule(
  "Maximises how much people prefer what they get to their other choices, on average. It comes close to efficient.",
  ({ positions }) => meanIntensityScores(positions),
);
