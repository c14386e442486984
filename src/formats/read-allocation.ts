import type { Issue } from "../base/errors.ts";
import { requireKnownOptions } from "../base/known-options.ts";
import { isRecord } from "../base/untrusted.ts";
import { quote } from "../messages/words.ts";
import {
  expand,
  type ItemDocument,
  type Placement,
  type ProblemDocument,
  type RosterEntry,
} from "../problem/document.ts";
import { validateProblem } from "../problem/validate.ts";
import type { SavedResult } from "../rules/types.ts";
import { looksLikeJson, parseJson } from "./documents/json.ts";
import { NameIndex } from "./names.ts";
import type { Source } from "./options.ts";
import { giveUp, ReadingLog } from "./reading-log.ts";
import { requireSource } from "./request.ts";
import { catalogueOf } from "./side/items.ts";
import { pairColumns } from "./side/people.ts";
import { peopleIndex } from "./side/people-index.ts";
import { isSheetOf } from "./side/side-table.ts";
import { parseCsv, type Sheet } from "./tables/csv.ts";
import { isWorkbook, readWorkbook, sheetsWanted } from "./tables/sheets.ts";
import { placeOf, toTable, withoutFooter, withoutHeader } from "./tables/table.ts";
import { readText } from "./tables/text.ts";
import { isKnownHeader } from "./tables/vocabulary.ts";
import { ALLOCATION_SHEET, UNANSWERED } from "./write/result.ts";

export interface ReadAllocationOptions {
  /** Makes a table's ids that the document lacks faults, each with its row. An earlier result may rightly hold such. */
  refuseUnknown?: boolean;
}

interface Names extends ReadAllocationOptions {
  people: NameIndex;
  items: NameIndex;
  /** Finds a person by a name or a username, as a table made by hand may give them. */
  personCalled(name: string): string | undefined;
}

const NO_SEAT = /^\(?(?:[-–—]*|n\/?a|none|null|no seat|(?:un|not )(?:allocated|assigned|matched|placed))\)?$/i;

function unknownIn({ person, item }: Placement, { people, items, refuseUnknown }: Names): Issue[] {
  if (!refuseUnknown) return [];
  return [
    ...(person === "" || people.ids.has(person) ? [] : [people.unknown("person", person)]),
    ...(item === null || items.ids.has(item) ? [] : [items.unknown("item", item)]),
  ];
}

function namesIn({ people, roster, items }: ProblemDocument): Names {
  const everybody = [...people, ...(roster ?? [])].map((person) => expand<RosterEntry>(person));
  let named: NameIndex | undefined;
  return {
    people: new NameIndex(everybody.map(({ id }) => id)),
    personCalled(name) {
      named ??= peopleIndex(everybody);
      return named.find(name);
    },
    items: catalogueOf({ entries: items.map((item) => ({ item: expand<ItemDocument>(item) })) }),
  };
}

function placementsIn(
  list: unknown,
  path: string,
  file: string,
  { people, items }: Names,
  log: ReadingLog,
): Placement[] {
  if (!Array.isArray(list)) giveUp({ file, path, message: 'It must be a list of { "person": …, "item": … }.' });
  return list.flatMap((entry, index) => {
    const { person, item } = isRecord(entry) ? entry : { person: undefined, item: undefined };
    if (typeof person === "string" && (typeof item === "string" || item === null)) {
      return [{ person: people.find(person) ?? person, item: item === null ? null : (items.find(item) ?? item) }];
    }
    log.fault({
      file,
      path: `${path}[${index}]`,
      message: "It needs a person, as text, and an item, as text or null.",
    });
    return [];
  });
}

function fromJson(value: unknown, file: string, names: Names, log: ReadingLog): SavedResult {
  const saved = isRecord(value) ? value : { assignment: value };
  if (saved.assignment === undefined) giveUp({ file, message: 'It is not a saved result: it has no "assignment".' });
  const listAt = (path: string) => placementsIn(saved[path], path, file, names, log);
  return {
    ...saved,
    assignment: listAt("assignment"),
    ...(saved.unanswered !== undefined && { unanswered: listAt("unanswered") }),
  };
}

function fromSheet(sheet: Sheet, file: string, names: Names, log: ReadingLog): SavedResult {
  const { people, items } = names;
  const headed = toTable(sheet, file, {}, log);
  const titles = headed.columns.map(({ title }) => title);
  const isData =
    titles[0] !== "person" && (people.find(titles[0]) || (!titles.some(isKnownHeader) && items.find(titles[1] ?? "")));
  const whole = isData ? withoutHeader(headed) : headed;
  const table = whole.lines.at(-1)?.cells.some((cell) => people.ids.has(cell)) ? whole : withoutFooter(whole, log);
  const columns = pairColumns(table);
  const status = table.columns.find(({ title }) => title === "status");
  const [assignment, unanswered]: Placement[][] = [[], []];
  const rowOf = new Map<string, number>();
  for (const line of table.lines) {
    // An id may differ from another in nothing but its spaces, so the cell is first tried as saved.
    const idIn = (known: NameIndex, index: number) =>
      known.find(sheet.rows[line.row - 1][index] ?? "") ?? known.find(line.cells[index]);
    const [who, what] = [line.cells[columns.person.index], line.cells[columns.item.index]];
    const person = idIn(people, columns.person.index) ?? names.personCalled(who) ?? who;
    const item = idIn(items, columns.item.index) ?? (NO_SEAT.test(what) ? null : what);
    const place = placeOf(table, line, columns.person);
    if (person === "") log.fault({ ...place, message: "The person is missing." });
    else if (rowOf.has(person))
      log.fault({ ...place, person, message: `${quote(person)} is also in row ${rowOf.get(person)}.` });
    for (const issue of unknownIn({ person, item }, names)) log.fault({ file, row: line.row, ...issue });
    rowOf.set(person, line.row);
    (status && line.cells[status.index] === UNANSWERED ? unanswered : assignment).push({ person, item });
  }
  return unanswered.length > 0 ? { assignment, unanswered } : { assignment };
}

async function read(source: Source, names: Names, log: ReadingLog): Promise<SavedResult> {
  const file = source.name;
  if (isWorkbook(source)) {
    const sheets = sheetsWanted(await readWorkbook(source), {}, file);
    const sheet =
      sheets.find((each) => isSheetOf(ALLOCATION_SHEET, each)) ??
      sheets.find(({ rows }) => rows.slice(0, 10).flat().some(isKnownHeader));
    return fromSheet(sheet ?? sheets[0], file, names, log);
  }
  const text = await readText(source, undefined, log);
  return looksLikeJson(file, text)
    ? fromJson(parseJson(text, file), file, names, log)
    : fromSheet(parseCsv(text, file), file, names, log);
}

/** Reads a table of person and item, a saved result or a bare assignment, and spells its ids as the document does. */
export async function readAllocation(
  source: Source,
  document: ProblemDocument,
  options: ReadAllocationOptions = {},
): Promise<SavedResult> {
  requireSource(source);
  requireKnownOptions(options, ["refuseUnknown"]);
  validateProblem(document);
  return readAllocationFor(source, document, options);
}

/** `readAllocation`, for a document that is known to be valid. */
export async function readAllocationFor(
  source: Source,
  document: ProblemDocument,
  { refuseUnknown }: ReadAllocationOptions = {},
): Promise<SavedResult> {
  const log = new ReadingLog();
  const names = { ...namesIn(document), refuseUnknown };
  const saved = await read(source, names, log);
  log.throwIfFaulty();
  // Taken as an earlier result, it would hold nobody in place, and yet "nobody moved".
  const [first] = saved.assignment;
  if (first && !saved.assignment.some(({ person }) => names.people.ids.has(person))) {
    const message = `None of its people is in the problem: it has ${quote(first.person)}, for one. Use the ids that keener read shows.`;
    giveUp({ file: source.name, message });
  }
  return saved;
}
