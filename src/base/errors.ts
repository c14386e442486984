/** One thing that is wrong, with as much of its place as is known. */
export interface Issue {
  /** The cause, in a sentence that stands without the other fields. */
  message: string;
  file?: string;
  /** Counted from 1, as a spreadsheet or an editor shows it. */
  row?: number;
  column?: string;
  /** A place in a JSON document, such as `people[3].gaps[0]`. */
  path?: string;
  person?: string;
  item?: string;
  group?: string;
  /** The nearest known name, when the cause is an unknown one. */
  suggestion?: string;
}

export function describeIssue({ file, row, column, path, message }: Issue): string {
  const place = [file, row !== undefined && `row ${row}`, column && `column ${column}`, path].filter(Boolean);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}

const MOST_ISSUES_IN_MESSAGE = 50;

/** Every error that keener throws on purpose. */
export class KeenerError extends Error {
  override name = "KeenerError";
  readonly issues: readonly Issue[];

  constructor(issues: string | readonly Issue[]) {
    const all = typeof issues === "string" ? [{ message: issues }] : issues;
    const lines = all.slice(0, MOST_ISSUES_IN_MESSAGE).map(describeIssue);
    if (all.length > lines.length) lines.push(`… and ${all.length - lines.length} more.`);
    super(lines.join("\n"));
    this.issues = all;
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
