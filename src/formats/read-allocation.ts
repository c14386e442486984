import { requireKnownOptions } from "../base/known-options.ts";
import { isRecord } from "../base/untrusted.ts";
import { sideIssue } from "../messages/issues/side-tables.ts";
import {
  expand,
  type ItemDocument,
  type Placement,
  type ProblemDocument,
  type RosterEntry,
} from "../problem/document.ts";
import { validateProblem } from "../problem/validation/validate.ts";
import type { SavedResult } from "../rules/types.ts";
import { type Names, placementsInSheet } from "./allocation-table.ts";
import { isSheetOf } from "./detect/side/sheets.ts";
import { looksLikeJson, parseJson } from "./documents/json.ts";
import { itemFinder, personFinder } from "./merge/finders.ts";
import { describeItem } from "./merge/records.ts";
import { NameIndex } from "./names.ts";
import type { Source } from "./options.ts";
import { giveUp, ReadingLog } from "./reading-log.ts";
import { requireSource } from "./request.ts";
import { asSource, type SourceLike } from "./sources.ts";
import { parseCsv } from "./tables/csv.ts";
import { isWorkbook, readSheets } from "./tables/sheets.ts";
import { readText } from "./tables/text.ts";
import { isKnownHeader } from "./tables/vocabulary.ts";
import { ALLOCATION_SHEET } from "./write/result.ts";

export interface ReadAllocationOptions {
  /** Makes a table's ids that the document lacks faults, each with its row. An earlier result may rightly hold such. */
  refuseUnknown?: boolean;
  /** For a result to keep, none of whose people need be in the document. */
  isEarlierRound?: boolean;
}

function namesIn({ people, roster, items }: ProblemDocument): Names {
  const everybody = [...people, ...(roster ?? [])].map((person) => expand<RosterEntry>(person));
  let named: NameIndex | undefined;
  return {
    people: new NameIndex(everybody.map(({ id }) => id)),
    personCalled(name) {
      named ??= personFinder(everybody);
      return named.find(name);
    },
    items: itemFinder(items.map((item) => describeItem(expand<ItemDocument>(item)))),
  };
}

function placementsIn(
  list: unknown,
  path: string,
  file: string,
  { people, items }: Names,
  log: ReadingLog,
): Placement[] {
  if (!Array.isArray(list)) giveUp(sideIssue("not-an-assignment", { file, path }));
  return list.flatMap((entry, index) => {
    const { person, item } = isRecord(entry) ? entry : { person: undefined, item: undefined };
    if (typeof person === "string" && (typeof item === "string" || item === null)) {
      return [{ person: people.find(person) ?? person, item: item === null ? null : (items.find(item) ?? item) }];
    }
    log.fault(sideIssue("not-a-placement", { file, path: `${path}[${index}]` }));
    return [];
  });
}

function fromJson(value: unknown, file: string, names: Names, log: ReadingLog): SavedResult {
  const saved = isRecord(value) ? value : { assignment: value };
  if (saved.assignment === undefined) giveUp(sideIssue("result-without-assignment", { file }));
  const listAt = (path: string) => placementsIn(saved[path], path, file, names, log);
  return {
    ...saved,
    assignment: listAt("assignment"),
    ...(saved.unanswered !== undefined && { unanswered: listAt("unanswered") }),
  };
}

async function read(source: Source, names: Names, log: ReadingLog): Promise<SavedResult> {
  const file = source.name;
  if (isWorkbook(source)) {
    const sheets = (await readSheets(source, undefined, log)).filter(({ rows }) => rows.length > 0);
    const sheet =
      sheets.find((each) => isSheetOf(ALLOCATION_SHEET, each)) ??
      sheets.find(({ rows }) => rows.slice(0, 10).flat().some(isKnownHeader));
    return placementsInSheet(sheet ?? sheets[0], file, names, log);
  }
  const text = await readText(source, undefined, log);
  return looksLikeJson(file, text)
    ? fromJson(parseJson(text, file), file, names, log)
    : placementsInSheet(parseCsv(text, file), file, names, log);
}

/** Reads a table of person and item, a saved result or a bare assignment, and spells its ids as the document does. */
export async function readAllocation(
  given: SourceLike,
  document: ProblemDocument,
  options: ReadAllocationOptions = {},
): Promise<SavedResult> {
  const source = await asSource<Source>(given, "allocation");
  requireSource(source);
  requireKnownOptions(options, ["refuseUnknown", "isEarlierRound"]);
  validateProblem(document);
  return readAllocationFor(source, document, options);
}

/** `readAllocation`, for a document that is known to be valid. */
export async function readAllocationFor(
  source: Source,
  document: ProblemDocument,
  { refuseUnknown, isEarlierRound }: ReadAllocationOptions = {},
): Promise<SavedResult> {
  const log = new ReadingLog();
  const names = { ...namesIn(document), refuseUnknown };
  const saved = await read(source, names, log);
  log.throwIfFaulty();
  // Taken as an earlier result, it would hold nobody in place, and yet "nobody moved".
  const [first] = saved.assignment;
  if (first && !isEarlierRound && !saved.assignment.some(({ person }) => names.people.ids.has(person))) {
    giveUp(sideIssue("allocation-of-strangers", { file: source.name, person: first.person }));
  }
  return saved;
}
