import { testUtilityDifference, type UtilityDifference } from "../../intensity/theory/utility-difference.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { validateProblem } from "../../problem/validation/validate.ts";

export type PersonsUtilities = { person: string } & UtilityDifference;

/** The utility-difference test for everybody. It concerns one person at a time, so a problem may have any shape. */
export async function utilitiesOfProfile(document: ProblemDocument): Promise<{ people: PersonsUtilities[] }> {
  validateProblem(document);
  const people: PersonsUtilities[] = [];
  for (const person of document.people) people.push({ person: person.id, ...(await testUtilityDifference(person)) });
  return { people };
}
