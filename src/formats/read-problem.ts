import { InputError, type Issue } from "../base/errors.ts";
import { requireKnownOptions } from "../base/known-options.ts";
import { READ_OPTIONS } from "../base/read-options.ts";
import { sideNote } from "../messages/notes/side-tables.ts";
import type { ProblemDocument } from "../problem/document.ts";
import { type Validated, validateProblem } from "../problem/validation/validate.ts";
import { hasOutline } from "./documents/read-json.ts";
import type { SideRecords } from "./extract/records.ts";
import { summaryOf } from "./layout/summary.ts";
import type { Layout } from "./layout/types.ts";
import { SIDE_KINDS, type SideKind } from "./layout/types.ts";
import { mergeSides } from "./merge/document/sides.ts";
import type { ContactDetails, ReadOptions, Source } from "./options.ts";
import { readStated } from "./read-stated.ts";
import { type Notes, type ReadingLog, type Shown, withLog } from "./reading-log.ts";
import { asSource, type SourceLike } from "./sources.ts";
import type { StatedProblem } from "./stated-problem.ts";
import { withoutRating, withUnlistedLast } from "./unlisted.ts";

/** Each file may be given in any form that the preferences may. */
export type ReadProblemOptions = Omit<ReadOptions, SideKind> & { [Kind in SideKind]?: ReadOptions[Kind] | SourceLike };

export interface ReadResult {
  document: ProblemDocument;
  /** Every assumption made, in sentences. */
  notes: string[];
}

/** All that `readProblem` gives. `ReadResult` stays as it was released, for programs that make one. */
export interface ProblemReading extends ReadResult {
  /** What was read from which columns, in a line for each table. */
  summary: string[];
  /** How the tables were read. It can be saved, and given as an option next time. */
  layout: Layout;
  /** Student numbers and addresses that the files hold and the document does not, for `writeResult`. */
  contacts?: ContactDetails[];
}

export interface ValidatedRead extends Omit<ProblemReading, "summary">, Notes, Shown {
  /** Spares `compile` a second validation. Absent when an option rewrote the lists afterwards. */
  validated?: Validated;
}

/** Validates the document, and leads each issue back to the file and row that it comes from. */
function validate(
  document: ProblemDocument,
  stated: StatedProblem,
  file: string,
  sides: SideRecords,
  log: ReadingLog,
): Validated | undefined {
  const placeOf = (issue: Issue) => {
    const list = /^(?:items|groups|roster)/.exec(issue.path ?? "")?.[0] as "items" | "groups" | "roster" | undefined;
    const wanted = list && { items: issue.item, groups: issue.group, roster: issue.person }[list];
    const row = list && sides[list]?.records.find(({ id }) => id === wanted)?.row;
    return list && row !== undefined ? { file: sides[list]?.file, row } : { file, row: stated.rowOf(issue) };
  };
  try {
    return validateProblem(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) {
      log.fault({ ...issue, ...placeOf(issue), path: stated.isDocument ? issue.path : undefined });
    }
    return undefined;
  }
}

/** The options that rewrite people's lists, which must be valid by now. */
function applyLists(
  document: ProblemDocument,
  stated: StatedProblem,
  file: string,
  options: ReadOptions,
  log: ReadingLog,
): ProblemDocument {
  const isPending = !stated.refused && options.unacceptable !== undefined;
  const rest = isPending
    ? withoutRating(document, Number(options.unacceptable))
    : { document, refused: stated.refused };
  if (isPending && rest.refused?.size === 0) log.note(sideNote("rating-not-given", {}));
  return options.unlisted === "last" ? withUnlistedLast(rest.document, rest.refused, file, log) : rest.document;
}

/** The problem, and what each file stated before they were merged. Undefined after a fault. */
export async function readMerged(
  source: Source,
  options: ReadOptions,
  log: ReadingLog,
): Promise<
  | (Pick<ValidatedRead, "document" | "validated" | "contacts"> & { stated: StatedProblem; sides: SideRecords })
  | undefined
> {
  const found = await readStated(source, options, log);
  if (!found) return undefined;
  const { stated, sides } = found;
  const file = source.name;
  const { document, contacts } =
    !stated.isDocument || hasOutline(stated.document)
      ? mergeSides(stated, file, sides, options, log)
      : { document: stated.document, contacts: [] };
  // What a table's faults left out would be reported a second time.
  if (!stated.isDocument && log.issues.length > 0) return undefined;
  const validated = validate(document, stated, file, sides, log);
  if (log.issues.length > 0) return undefined;
  const rewritten = applyLists(document, stated, file, options, log);
  return {
    ...found,
    document: rewritten,
    validated: rewritten === document ? validated : undefined,
    ...(contacts.length > 0 && { contacts }),
  };
}

/** `readProblem`, for a caller that goes on to compile the document unchanged. */
export function readValidated(source: Source, options: ReadOptions): Promise<ValidatedRead> {
  return withLog(async (log) => {
    const read = await readMerged(source, options, log);
    return read && { document: read.document, validated: read.validated, contacts: read.contacts };
  });
}

/**
 * Reads a CSV, TSV, xlsx, PrefLib or JSON file, with any side files, into a valid problem document.
 * It throws an InputError with every fault, and asks by such an error where a file can be read in two ways.
 */
export async function readProblem(source: SourceLike, options: ReadProblemOptions = {}): Promise<ProblemReading> {
  requireKnownOptions(options, READ_OPTIONS);
  const opened: Record<string, unknown> = { ...options };
  for (const kind of SIDE_KINDS) opened[kind] = await asSource(options[kind], kind);
  const { document, notes, contacts, layout, tables } = await readValidated(
    await asSource<Source>(source, "preferences"),
    opened,
  );
  const summary = summaryOf(tables, document).map(({ message }) => message);
  return { document, notes, summary, layout, ...(contacts && { contacts }) };
}
