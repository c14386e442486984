import { InputError, type Issue } from "../base/errors.ts";
import { requireKnownOptions } from "../base/known-options.ts";
import type { ProblemDocument } from "../problem/document.ts";
import { type Validated, validateProblem } from "../problem/validate.ts";
import type { Draft } from "./draft.ts";
import { type Findings, withFindings } from "./findings.ts";
import { looksLikeJson } from "./json.ts";
import { READ_OPTIONS, type ReadOptions, type Source } from "./options.ts";
import { readPreferenceTable } from "./preferences/read-table.ts";
import { hasOutline, readJsonProblem } from "./read-json.ts";
import { looksLikePreflib, readPreflib } from "./read-preflib.ts";
import { requireKnownWords, requireSource } from "./request.ts";
import { applyItems } from "./side/apply-items.ts";
import { applyPeople } from "./side/apply-people.ts";
import { catalogueOf } from "./side/items.ts";
import { readSides, type Sides } from "./side/read-sides.ts";
import { isSheetOf, SIDE_KINDS } from "./side/side-table.ts";
import { parseCsv, type Sheet } from "./tables/csv.ts";
import { isWorkbook, readWorkbook, sheetsWanted } from "./tables/sheets.ts";
import { readText } from "./text.ts";
import { withoutRating, withUnlistedLast } from "./unlisted.ts";

export interface ReadResult {
  document: ProblemDocument;
  /** Every assumption made, in sentences. */
  notes: string[];
}

export interface ValidatedRead extends ReadResult {
  /** Spares `compile` a second validation. Absent when an option rewrote the lists afterwards. */
  validated?: Validated;
}

/** A file's problem, or the sheets in which it must still be found and those beside them. */
type Content = { draft: Draft; beside?: undefined } | { sheets: Sheet[]; beside: Sheet[] };

const TABLE_OPTIONS = {
  values: "--values",
  scale: "--scale",
  idColumn: "--id-column",
  choiceColumns: "--choice-columns",
};

async function openContent(source: Source, options: ReadOptions, findings: Findings): Promise<Content> {
  const file = source.name;
  if (isWorkbook(source)) {
    const all = await readWorkbook(source);
    const others = all.filter((sheet) => !SIDE_KINDS.some((kind) => isSheetOf(kind, sheet)));
    const sheets = sheetsWanted(
      options.sheet === undefined && others.some(({ rows }) => rows.length > 0) ? others : all,
      options,
      file,
    );
    return { sheets, beside: all.filter((sheet) => sheet.rows.length > 0 && !sheets.includes(sheet)) };
  }
  const text = await readText(source, options.encoding, findings);
  const read = looksLikeJson(file, text) ? readJsonProblem : looksLikePreflib(file, text) ? readPreflib : undefined;
  if (!read) return { sheets: [parseCsv(text, file)], beside: [] };
  for (const [option, flag] of Object.entries(TABLE_OPTIONS)) {
    if (options[option as keyof ReadOptions] !== undefined) findings.note(`${flag} was not used: it is for tables.`);
  }
  return { draft: read(text, file, findings) };
}

/** Validates the document, and leads each issue back to the file and row that it comes from. */
function validate(
  document: ProblemDocument,
  draft: Draft,
  file: string,
  { items }: Sides,
  findings: Findings,
): Validated | undefined {
  const placeOf = (issue: Issue) => {
    const row = issue.path?.startsWith("items")
      ? items?.entries.find(({ item }) => item.id === issue.item)?.row
      : undefined;
    return row === undefined ? { file, row: draft.rowOf(issue) } : { file: items?.file, row };
  };
  try {
    return validateProblem(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) {
      findings.fault({ ...issue, ...placeOf(issue), path: draft.isDocument ? issue.path : undefined });
    }
    return undefined;
  }
}

/** The options that rewrite people's lists, which must be valid by now. */
function applyLists(
  document: ProblemDocument,
  draft: Draft,
  file: string,
  options: ReadOptions,
  findings: Findings,
): ProblemDocument {
  const isPending = !draft.refused && options.unacceptable !== undefined;
  const rest = isPending ? withoutRating(document, Number(options.unacceptable)) : { document, refused: draft.refused };
  if (isPending && rest.refused?.size === 0)
    findings.note("--unacceptable was not used, since nobody gave that rating.");
  return options.unlisted === "last" ? withUnlistedLast(rest.document, rest.refused, file, findings) : rest.document;
}

/** Undefined after a fault. */
async function read(
  source: Source,
  options: ReadOptions,
  findings: Findings,
): Promise<Omit<ValidatedRead, "notes"> | undefined> {
  requireSource(source);
  requireKnownWords(options);
  const file = source.name;
  const content = await findings.attempt(() => openContent(source, options, findings));
  const sides = await readSides(file, content?.beside ?? [], options, findings);
  // Without its items file, a table would be read another way and give issues that mislead.
  if (!content || (options.items && !sides.items)) return undefined;
  const catalogue = sides.items && catalogueOf(sides.items);
  const draft = content.beside
    ? await readPreferenceTable(content.sheets, file, catalogue, options, findings)
    : content.draft;
  let { document } = draft;
  if (options.groups && !sides.groups) return undefined;
  if (!draft.isDocument || hasOutline(document)) {
    document = applyPeople(applyItems(document, sides, options, findings), draft, sides, findings);
  }
  // What a table's faults left out would be reported a second time.
  if (!draft.isDocument && findings.issues.length > 0) return undefined;
  const validated = validate(document, draft, file, sides, findings);
  if (findings.issues.length > 0) return undefined;
  const rewritten = applyLists(document, draft, file, options, findings);
  return rewritten === document ? { document, validated } : { document: rewritten };
}

/** `readProblem`, for a caller that goes on to compile the document unchanged. */
export function readValidated(source: Source, options: ReadOptions): Promise<ValidatedRead> {
  return withFindings((findings) => read(source, options, findings));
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
