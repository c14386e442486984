import { InputError, type Issue } from "../base/errors.ts";
import { requireKnownOptions } from "../base/known-options.ts";
import type { ProblemDocument } from "../problem/document.ts";
import { type Validated, validateProblem } from "../problem/validate.ts";
import { looksLikeJson } from "./documents/json.ts";
import { hasOutline, readJsonProblem } from "./documents/read-json.ts";
import { looksLikePreflib, readPreflib } from "./documents/read-preflib.ts";
import { READ_OPTIONS, type ReadOptions, type Source } from "./options.ts";
import { readPreferenceTable } from "./preferences/read-table.ts";
import { type Notes, type ReadingLog, type Shown, withLog } from "./reading-log.ts";
import { requireKnownWords, requireSource } from "./request.ts";
import { applyItems } from "./side/apply-items.ts";
import { applyPeople } from "./side/apply-people.ts";
import { catalogueOf } from "./side/items.ts";
import { readSides, type Sides } from "./side/read-sides.ts";
import { isSheetOf, SIDE_KINDS } from "./side/side-table.ts";
import type { StatedProblem } from "./stated-problem.ts";
import { parseCsv, type Sheet } from "./tables/csv.ts";
import { limitsOf } from "./tables/limits.ts";
import { isWorkbook, readWorkbook, sheetsWanted } from "./tables/sheets.ts";
import { readText } from "./tables/text.ts";
import { withoutRating, withUnlistedLast } from "./unlisted.ts";

export interface ReadResult {
  document: ProblemDocument;
  /** Every assumption made, in sentences. */
  notes: string[];
}

export interface ValidatedRead extends ReadResult, Notes, Shown {
  /** Spares `compile` a second validation. Absent when an option rewrote the lists afterwards. */
  validated?: Validated;
}

/** A file's problem, or the sheets in which it must still be found and those beside them. */
type Content = { stated: StatedProblem; beside?: undefined } | { sheets: Sheet[]; beside: Sheet[] };

const TABLE_OPTIONS = {
  values: "--values",
  scale: "--scale",
  idColumn: "--id-column",
  choiceColumns: "--choice-columns",
};

async function openContent(source: Source, options: ReadOptions, log: ReadingLog): Promise<Content> {
  const file = source.name;
  if (isWorkbook(source)) {
    const all = await readWorkbook(source, options.encoding, log);
    const others = all.filter((sheet) => !SIDE_KINDS.some((kind) => isSheetOf(kind, sheet)));
    const sheets = sheetsWanted(
      options.sheet === undefined && others.some(({ rows }) => rows.length > 0) ? others : all,
      options,
      file,
    );
    return { sheets, beside: all.filter((sheet) => sheet.rows.length > 0 && !sheets.includes(sheet)) };
  }
  const text = await readText(source, options.encoding, log);
  const limits = limitsOf(source);
  const isJson = looksLikeJson(file, text);
  if (!isJson && !looksLikePreflib(file, text)) return { sheets: [parseCsv(text, file, limits.cells)], beside: [] };
  for (const [option, flag] of Object.entries(TABLE_OPTIONS)) {
    if (options[option as keyof ReadOptions] !== undefined) log.note(`${flag} was not used: it is for tables.`);
  }
  return {
    stated: isJson ? readJsonProblem(text, file, limits) : readPreflib(text, file, { ...options, limits }, log),
  };
}

/** Validates the document, and leads each issue back to the file and row that it comes from. */
function validate(
  document: ProblemDocument,
  stated: StatedProblem,
  file: string,
  { items }: Sides,
  log: ReadingLog,
): Validated | undefined {
  const placeOf = (issue: Issue) => {
    const row = issue.path?.startsWith("items")
      ? items?.entries.find(({ item }) => item.id === issue.item)?.row
      : undefined;
    return row === undefined ? { file, row: stated.rowOf(issue) } : { file: items?.file, row };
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
  if (isPending && rest.refused?.size === 0) log.note("--unacceptable was not used, since nobody gave that rating.");
  return options.unlisted === "last" ? withUnlistedLast(rest.document, rest.refused, file, log) : rest.document;
}

/** What each file states, before they are matched to each other. Undefined after a fault that leaves a file unread. */
export async function readStated(
  source: Source,
  options: ReadOptions,
  log: ReadingLog,
): Promise<{ stated: StatedProblem; sides: Sides } | undefined> {
  requireSource(source);
  requireKnownWords(options);
  const file = source.name;
  const content = await log.attempt(() => openContent(source, options, log));
  const sides = await readSides(file, content?.beside ?? [], options, log);
  // Without its items file, a table would be read another way and give issues that mislead.
  if (!content || (options.items && !sides.items)) return undefined;
  const catalogue = sides.items && catalogueOf(sides.items);
  const stated = content.beside
    ? await readPreferenceTable(content.sheets, file, catalogue, options, log)
    : content.stated;
  return options.groups && !sides.groups ? undefined : { stated, sides };
}

/** Undefined after a fault. */
async function read(
  source: Source,
  options: ReadOptions,
  log: ReadingLog,
): Promise<Pick<ValidatedRead, "document" | "validated"> | undefined> {
  const found = await readStated(source, options, log);
  if (!found) return undefined;
  const { stated, sides } = found;
  const file = source.name;
  let { document } = stated;
  if (!stated.isDocument || hasOutline(document)) {
    document = applyPeople(applyItems(document, sides, options, log), stated, sides, log);
  }
  // What a table's faults left out would be reported a second time.
  if (!stated.isDocument && log.issues.length > 0) return undefined;
  const validated = validate(document, stated, file, sides, log);
  if (log.issues.length > 0) return undefined;
  const rewritten = applyLists(document, stated, file, options, log);
  return rewritten === document ? { document, validated } : { document: rewritten };
}

/** `readProblem`, for a caller that goes on to compile the document unchanged. */
export function readValidated(source: Source, options: ReadOptions): Promise<ValidatedRead> {
  return withLog((log) => read(source, options, log));
}

/**
 * Reads a CSV, TSV, xlsx, PrefLib or JSON file, with any side files, into a valid problem document.
 * It throws an InputError with every fault, and asks by such an error where a file can be read in two ways.
 */
export async function readProblem(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  requireKnownOptions(options, READ_OPTIONS);
  const { document, notes } = await readValidated(source, options);
  return { document, notes };
}
