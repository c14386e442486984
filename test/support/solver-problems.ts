import { caseNamed } from "./cases.ts";
import { randomProblem } from "./generate.ts";

export const NEEDS_SAT = caseNamed("none-exists").problem;

const rated = randomProblem(1, { people: 90, items: 24, shortLists: false });
export const NEEDS_MIP = {
  ...rated,
  items: rated.items.map(({ id }) => ({ id, capacity: 9, min: 7, mayClose: true })),
};
