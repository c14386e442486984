// The plain problems that the command is timed on. Each writes its file when called, and gives `allocate`'s arguments.
import { join } from "node:path";
import { saved } from "../support.js";
import * as inputs from "./inputs.js";

const RATINGS = ["--values", "ratings"];
const hard = (text) => [saved("hard.json", text)];

export const jester = () => [join(process.env.KEENER_DATA, "jester/ratings-1200x40.csv"), ...RATINGS];

export const TABLES = {
  "5,000 rate all of 100": () => [saved("rated.csv", inputs.ratings(5000, 100)), ...RATINGS],
  "the same, `borda`": () => [...TABLES["5,000 rate all of 100"](), "--rule", "borda"],
  "5,000 rank 10 of 500, skewed": () => [saved("lists.csv", inputs.skewedLists(5000, 500, 10))],
  "50,000 rank 10 of 500, skewed": () => [saved("lists.csv", inputs.skewedLists(50_000, 500, 10))],
  "1,000 × 1,000, correlated rankings": () => [saved("ranked.csv", inputs.rankings(1000, 1000))],
  "500 × 500, ratings": () => [saved("square.csv", inputs.ratings(500, 500)), ...RATINGS],
};

export const HARD_CASES = {
  "300 × 60, minimum sizes": () => hard(inputs.minimumSizes(300, 60)),
  "1,000 × 100, minimum sizes": () => hard(inputs.minimumSizes(1000, 100)),
  "30 × 30, one shared ranking": () => hard(inputs.sharedRanking(30, 30)),
  "60 × 6, one shared ranking": () => hard(inputs.sharedRanking(60, 6)),
  "30 × 30, near-identical rankings": () => hard(inputs.sharedRanking(30, 30, 0.6)),
  "300 × 20, one shared ranking": () => hard(inputs.sharedRanking(300, 20)),
  "1,200 × 60, one shared ranking": () => hard(inputs.sharedRanking(1200, 60)),
};
