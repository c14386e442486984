import { identityIssue } from "../../messages/issues/identity.ts";
import type { ReadingLog } from "../reading-log.ts";
import type { StatedProblem } from "../stated-problem.ts";
import { type Matching, match } from "./match.ts";
import { describePerson } from "./records.ts";
import type { Described } from "./traits.ts";

/** Who gave each of a problem's statements, with all that the file says of them. */
export function respondentsOf({ document, respondents }: StatedProblem): Described[] {
  return respondents?.records.map(describePerson) ?? document.people.map(({ id, name }) => ({ id, name }));
}

/** `match` for those who answered. The number of an anonymous response is nobody's id. */
export function matchRespondents(
  stated: StatedProblem,
  known: readonly Described[],
  matching: Omit<Matching, "kind">,
  log: ReadingLog,
  rows = respondentsOf(stated),
): (number | undefined)[] {
  const matches = match(rows, known, { ...matching, kind: "person" }, log);
  const isNamed = (index?: number) => index !== undefined && (known[index].name || known[index].email);
  if (stated.respondents?.isAnonymous && matches.some(isNamed)) {
    log.fault(identityIssue("anonymous-answers", { file: matching.file, option: "idColumn" }));
  }
  return matches;
}
