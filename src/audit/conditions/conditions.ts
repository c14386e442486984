import { sortedById } from "../../base/collections.ts";
import { InputError } from "../../base/errors.ts";
import type { Scale } from "../../intensity/types.ts";
import { auditIssue } from "../../messages/issues/audit.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { Inspector } from "../../problem/validation/inspector.ts";
import { type Balance, balancedRatings } from "./balanced.ts";
import { requirePapersDomain } from "./domain.ts";
import { type SetConditions, setConditions } from "./sets.ts";
import { type SplitConditions, splitConditions } from "./split.ts";

export interface ProfileConditions extends SplitConditions {
  scale: Scale;
  /** Present when everybody gave ratings. */
  balanced?: Balance;
}

/** Tests a whole profile for the conditions of the paper's section 4. */
export function conditionsOfProfile(document: ProblemDocument): ProfileConditions {
  const problem = compile(document);
  requirePapersDomain(problem);
  const balanced = balancedRatings(problem);
  return { scale: problem.scale, ...splitConditions(problem), ...(balanced && { balanced }) };
}

/** Tests one set of a profile's people, given by id, for the conditions on sets. */
export function conditionsOfSet(document: ProblemDocument, ids: readonly string[]): SetConditions {
  const problem = compile(document);
  requirePapersDomain(problem);
  if (!Array.isArray(ids) || ids.length === 0 || ids.some((id) => typeof id !== "string")) {
    throw new InputError([auditIssue("bad-set-of-people", {})]);
  }
  const inspector = new Inspector();
  const set = new Set(ids);
  for (const id of set) {
    if (!problem.personIndex.has(id)) inspector.unknown({}, "person", id, problem.personIndex.keys(), "set");
  }
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);
  return setConditions(problem, sortedById(problem.people.filter(({ id }) => set.has(id))));
}
