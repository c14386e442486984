import { cases } from "../fixtures/cases.json";

/** Small problems with their efficient, positional and Borda sets. "bac" gives b to the first person, and so on. */
export const CASES = cases;

export const caseNamed = (name) => CASES.find((entry) => entry.name === name);

export const spell = (assignment) => assignment.map(({ item }) => item ?? "-").join("");

export const assignmentFrom = (problem, letters) =>
  problem.people.map(({ id }, index) => ({ person: id, item: letters[index] === "-" ? null : letters[index] }));
