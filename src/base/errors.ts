import type { CataloguedIssue } from "../messages/all.ts";
import type { Place } from "../messages/catalogue.ts";
import type { ReadOptionName } from "./read-options.ts";

/** One thing that is wrong, with as much of its place as is known, and the facts of its sentence as further fields. */
export interface Issue extends Place {
  /** Stable across releases. Every issue that keener raises has one. */
  code?: string;
  /** The cause, in a sentence that stands without the other fields. */
  message: string;
}

/** An issue that keener raises. Its `code` tells the compiler which facts it has. */
export type CodedIssue = CataloguedIssue & {
  /** The option that would settle it, the values that make sense for that, and each of those in words. */
  option?: ReadOptionName;
  choices?: readonly string[];
  labels?: readonly string[];
};

export function describeIssue({ file, row, column, path, message }: Issue): string {
  const place = [file, row !== undefined && `row ${row}`, column && `column ${column}`, path].filter(Boolean);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}

const MOST_ISSUES_IN_MESSAGE = 50;

export function describeIssues(issues: readonly Issue[]): string {
  const lines = issues.slice(0, MOST_ISSUES_IN_MESSAGE).map(describeIssue);
  if (issues.length > lines.length) lines.push(`… and ${issues.length - lines.length} more.`);
  return lines.join("\n");
}

/** Every error that keener throws on purpose. */
export class KeenerError extends Error {
  override name = "KeenerError";
  readonly issues: readonly CodedIssue[];

  constructor(issues: string | readonly Issue[]) {
    const all = typeof issues === "string" ? [{ message: issues }] : issues;
    super(describeIssues(all));
    this.issues = all as readonly CodedIssue[];
  }
}

/** The input or the request is malformed, too large, or not one that the rule can take. */
export class InputError extends KeenerError {
  override name = "InputError";
}

/** The constraints cannot all be met, or a given allocation breaks them. */
export class ConstraintError extends KeenerError {
  override name = "ConstraintError";
}
