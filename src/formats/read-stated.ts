// What each file states, before the files are matched to each other.
import { without } from "../base/collections.ts";
import { fileIssue } from "../messages/issues/files.ts";
import { sideNote } from "../messages/notes/side-tables.ts";
import { expand, type ItemDocument } from "../problem/document.ts";
import { looksLikeJson } from "./documents/json.ts";
import { looksLikeNotation, readNotation } from "./documents/notation.ts";
import { hasOutline, readJsonProblem } from "./documents/read-json.ts";
import { looksLikePreflib, readPreflib } from "./documents/read-preflib.ts";
import type { SideRecords } from "./extract/records.ts";
import { aimedAt, withAnswer } from "./layout/hints.ts";
import { savedParts, withParts } from "./layout/sheet-parts.ts";
import { SIDE_KINDS } from "./layout/types.ts";
import { itemFinder } from "./merge/finders.ts";
import { describeItemRecord } from "./merge/records.ts";
import type { ReadOptions, Source } from "./options.ts";
import { type Context, headcountOf, mentionsAmong, mentionsIn, wishesIn } from "./other-files.ts";
import { noteUnusedSheets, openSides, readSides, type SideSheets } from "./read-sides.ts";
import { giveUp, ReadingLog } from "./reading-log.ts";
import { requireKnownWords, requireSource } from "./request.ts";
import type { StatedProblem } from "./stated-problem.ts";
import { parseCsv, type Sheet } from "./tables/csv.ts";
import { limitsOf } from "./tables/limits.ts";
import { isWorkbook, readSheets, sheetNames } from "./tables/sheets.ts";
import { readText } from "./tables/text.ts";

/** A file's problem, or the sheets in which it must still be found. */
type Content = StatedProblem | Sheet[];

const TABLE_OPTIONS = ["values", "scale", "idColumn", "choiceColumns"] as const;

async function openContent(source: Source, options: ReadOptions, log: ReadingLog): Promise<Content> {
  if (isWorkbook(source)) return readSheets(source, options.encoding, log);
  const [file, limits] = [source.name, limitsOf(source)];
  const text = await readText(source, options.encoding, log);
  const [isJson, isPreflib] = [looksLikeJson(file, text), looksLikePreflib(file, text)];
  if (!isJson && !isPreflib && !looksLikeNotation(text)) return [parseCsv(text, file, limits.cells)];
  for (const option of TABLE_OPTIONS) {
    if (aimedAt("preferences", options[option]).length > 0) log.note(sideNote("option-for-tables", { name: option }));
  }
  if (isJson) return readJsonProblem(text, file, limits);
  return isPreflib ? readPreflib(text, file, { ...options, limits }, log) : readNotation(text, file, log);
}

/** The names that a problem and its tables hold. */
function contextOfProblem({ document, respondents }: StatedProblem, { items, roster }: SideRecords = {}): Context {
  if (!hasOutline(document)) return {};
  const own = document.items.map((item) => expand<ItemDocument>(item));
  const people = [...document.people, ...(respondents?.records ?? []), ...(roster?.records ?? [])];
  const textsOf = (entries: readonly object[], fields: readonly string[]) => () =>
    entries
      .flatMap((entry) => fields.map((field) => Reflect.get(entry, field)))
      .filter((text) => typeof text === "string");
  const tags = own.flatMap(({ openTo }) => (document.version !== 1 && Array.isArray(openTo) ? openTo.map(String) : []));
  return {
    items: mentionsAmong(textsOf([...own, ...(items?.records ?? [])], ["id", "label", "title", "code"])),
    people: mentionsAmong(textsOf(people, ["id", "name", "email", "code"])),
    tags: tags.length > 0 ? mentionsAmong(() => tags) : undefined,
    headcount: document.people.length,
  };
}

function contextOf(content: Content | undefined): Context {
  if (!Array.isArray(content)) return content ? contextOfProblem(content) : {};
  const names = mentionsIn(content);
  const headcount = Math.max(...content.map(headcountOf));
  return { items: names, people: names, headcount };
}

/** Moves a workbook's other tables to the sides, and leaves the sheets that may hold the preferences. */
async function withoutSides(
  all: Sheet[],
  sides: SideSheets,
  file: string,
  options: ReadOptions,
  log: ReadingLog,
): Promise<Sheet[]> {
  if (all.every(({ name }) => name === undefined)) return all;
  const { sortSheets } = await import("./detect/side/sheets.ts");
  const sorted = sortSheets(all, file, options, sides.items?.sheet, log);
  for (const kind of SIDE_KINDS.filter((each) => !options[each])) {
    const sheet = sorted.sides[kind];
    if (!sheet) continue;
    sides[kind] = { file, sheet, all };
    log.note(sideNote("side-sheet", { table: kind, sheet: sheet.name ?? "" }));
  }
  return sorted.rest.length > 0 ? sorted.rest : giveUp(fileIssue("no-sheet-left", { file }));
}

type Stated = { stated: StatedProblem; sides: SideRecords };

async function readFiles(source: Source, options: ReadOptions, log: ReadingLog): Promise<Stated | undefined> {
  const file = source.name;
  const whole = await log.attempt(async () => {
    const found = await openContent(source, options, log);
    return Array.isArray(found) ? withParts(found, file, options) : found;
  });
  const opened = await openSides(options, contextOf(whole), log);
  const content = Array.isArray(whole)
    ? await log.attempt(() => withoutSides(whole, opened, file, options, log))
    : whole;
  const { roster } = opened;
  const wishes = roster && Array.isArray(content) ? () => wishesIn(content, roster.sheet) : undefined;
  const lists = await readSides(["items", "groups", "roster"], opened, options, { ...contextOf(content), wishes }, log);
  const isLost = (kind: keyof SideRecords) => (options[kind] || opened[kind]) && !lists[kind];
  const ignored = aimedAt("ignored", options.sheet);
  const kept = Array.isArray(whole) ? whole.filter(({ name }) => name !== undefined && !ignored.includes(name)) : [];
  // Without its items, a table would be read another way and give issues that mislead.
  const stated =
    Array.isArray(content) && !isLost("items")
      ? await log.attempt(async () => {
          const { readPreferenceTable } = await import("./read-preferences.ts");
          const catalogue = lists.items && itemFinder(lists.items.records.map(describeItemRecord));
          const all = Array.isArray(whole) && whole[0].name !== undefined ? sheetNames(whole) : undefined;
          const spareSheets = kept.filter((sheet) => !Object.values(opened).some((side) => side?.sheet === sheet));
          return readPreferenceTable(
            content,
            file,
            catalogue,
            { ...options, limits: source.limits, sheetNames: all, spareSheets },
            log,
          );
        })
      : (content as StatedProblem | undefined);
  const isRead = stated && !isLost("items");
  const known = isRead ? contextOfProblem(stated, lists) : {};
  const pairs = await readSides(["first", "pins", "bans"], opened, options, known, log);
  if (!isRead || isLost("groups") || isLost("roster")) return undefined;
  const used = Object.values(opened).filter((side) => side !== undefined);
  if (Array.isArray(whole) && Array.isArray(content)) {
    const name = log.tables.get("preferences")?.layout.sheet;
    used.push({ file, sheet: content.find((sheet) => sheet.name === name) ?? content[0], all: kept });
  }
  noteUnusedSheets(used, log);
  return { stated, sides: { ...lists, ...pairs } };
}

/** A saved layout's joined sheets and ranges answer a question only where it offers the same, and so lose no new class. */
async function withSavedParts(source: Source, options: ReadOptions, parts: string[]): Promise<ReadOptions> {
  if (parts.length === 0) return options;
  const trial = new ReadingLog();
  await trial.attempt(() => readFiles(source, options, trial));
  const offered = trial.issues.flatMap(({ option, choices = [] }) => (option === "sheet" ? choices : []));
  const part = parts.find((each) => offered.includes(each));
  return part
    ? withSavedParts(source, withAnswer(options, { option: "sheet" }, part), without(parts, [part]))
    : options;
}

/** Undefined after a fault that leaves a file unread. */
export async function readStated(source: Source, options: ReadOptions, log: ReadingLog): Promise<Stated | undefined> {
  requireSource(source);
  requireKnownWords(options);
  return readFiles(source, await withSavedParts(source, options, savedParts(options)), log);
}
