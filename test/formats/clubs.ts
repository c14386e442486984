// One small problem in Finnish, to write in many ways.
import { expect } from "vitest";
import { withAnswer } from "../../src/formats/layout/hints.ts";
import { issuesOf, read } from "./support.ts";

export const PEOPLE = "Aino Koski,Eero Laine,Tuuli Niemi,Onni Salo,Venla Aho,Jussi Rinne,Saara Hovi,Arvo Kari".split(
  ",",
);
export const GIVEN = PEOPLE.map((name) => name.split(" ")[0]);
export const ITEMS = ["Shakki", "Kuoro", "Savi", "Teatteri", "Judo"];
export const LISTS = ["012", "134", "240", "301", "423", "021", "142", "310"].map((row) =>
  [...row].map((at) => ITEMS[at]),
);
export const RIGHT = LISTS.map((list, at) => `${PEOPLE[at]}: ${list.join(" > ")}`).join(" | ");
export const rows = (cells, people = PEOPLE) => LISTS.map((list, at) => [people[at], cells(list, at)].flat().join());
export const CHOICES = ["Oppilas,Vaihe 1,Vaihe 2,Vaihe 3", ...rows((list) => list)];
export const seatsIn = ({ items }) => items.map(({ capacity }) => capacity);

/** The reading after these questions. Each is a code, for its first answer, or a code and an answer's place. */
export async function followed(input, options, ...questions) {
  if (questions.length === 0) return read(input, options);
  const [code, place = 0] = [questions[0]].flat();
  const [issue] = await issuesOf(read(input, options));
  expect(issue.code).toBe(code);
  return followed(input, withAnswer(options, issue, issue.choices[place]), ...questions.slice(1));
}
