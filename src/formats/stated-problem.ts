import type { Issue } from "../base/errors.ts";
import type { Statement } from "../intensity/types.ts";
import type { ProblemDocument } from "../problem/document.ts";
import type { PersonRecords } from "./extract/records.ts";

export interface Respondents extends PersonRecords {
  /** Whether the ids are only the numbers of responses or rows. */
  isAnonymous: boolean;
}

/** A problem as one file states it, before side files and options apply. */
export interface StatedProblem {
  document: ProblemDocument;
  /** Set when the user wrote the document itself, which may then have any shape. */
  isDocument?: true;
  /** The row or line that an issue with the document comes from. */
  rowOf(issue: Issue): number | undefined;
  /** For a table, by person: items ruled out in so many words, which `unlisted` must not bring back. */
  refused?: ReadonlyMap<string, readonly string[]>;
  /** For a table: who gave each of the document's statements, in its order. */
  respondents?: Respondents;
}

/** The index in a path such as `people[3].gaps[0]`, if the path starts with that list. */
export function indexIn(list: keyof ProblemDocument, { path = "" }: Issue): number {
  return Number(new RegExp(`^${list}\\[(\\d+)]`).exec(path)?.[1] ?? -1);
}

export function listsNothing({ ranking, ratings }: Statement): boolean {
  return ratings ? Object.keys(ratings).length === 0 : ranking?.length === 0;
}
