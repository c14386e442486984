import type { Issue } from "../../base/errors.ts";
import type { Message } from "../../messages/catalogue.ts";
import type { PersonAndItem, ProblemDocument } from "../document.ts";
import type { StatedItem } from "../items.ts";
import type { Allocation, Problem } from "../problem.ts";
import type { Fields, Holder } from "../validation/field.ts";

/** What a kind adds to a problem's digest. A new kind gives nothing where it is unused, so that old digests stand. */
interface DigestPart {
  ofItem?(item: StatedItem): unknown[];
  ofProblem?: unknown;
}

/** A kind of constraint. A rule refuses a problem that has one, unless it lists that kind under `supports`. */
export interface ConstraintKind {
  /** Its fields in a document, each with its validation and its JSON Schema. */
  fields: Partial<Record<Holder, Fields>>;
  /** The id of somebody or something that it binds, if the problem has it at all. */
  example(problem: Problem): string | undefined;
  digest(document: ProblemDocument): DigestPart;
  /** `holders` has the ids of each item's people. */
  breaches(problem: Problem, allocation: Allocation, holders: readonly (readonly string[])[]): Issue[];
  /** What the user should hear of it before trusting a result. */
  notes?(problem: Problem): Message[];
}

/** The least id among those that pass, which owes nothing to a seed or to the order of rows. */
export function firstWith<Entry extends { id: string }>(
  entries: readonly Entry[],
  has: (entry: Entry) => boolean,
): string | undefined {
  let least: string | undefined;
  for (const entry of entries) if (has(entry) && (least === undefined || entry.id < least)) least = entry.id;
  return least;
}

export function sortedPairs(pairs?: readonly PersonAndItem[]): string[] {
  return [...new Set(pairs?.map(({ person, item }) => JSON.stringify([person, item])))].sort();
}
