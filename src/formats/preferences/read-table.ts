import { allDistinct, groupBy, mostly } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../messages/words.ts";
import type { PersonDocument } from "../../problem/document.ts";
import { hintsFor } from "../layout/hints.ts";
import { looseKey, NameIndex } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp, ReadingLog, someOf } from "../reading-log.ts";
import { indexIn, type StatedProblem } from "../stated-problem.ts";
import type { Sheet } from "../tables/csv.ts";
import { refuseOver } from "../tables/limits.ts";
import { looksNumeric } from "../tables/numbers.ts";
import { sheetNames } from "../tables/sheets.ts";
import { placeOf, someColumns, type Table, toTable, withoutFooter, withoutHeader } from "../tables/table.ts";
import { isTimestamp } from "../tables/times.ts";
import { ITEM_COLUMNS, isEmail, isKnownHeader, kindIn } from "../tables/vocabulary.ts";
import { describeForm, type Field, type Form, fieldsWith } from "./columns.ts";
import { findQuestion } from "./find-question.ts";
import type { Statements } from "./marks.ts";
import { namedFields } from "./named-fields.ts";
import { choicePhrase } from "./ordinals.ts";
import { aliasReader, identify, markIdColumn, type Response, respondentsOf } from "./people.ts";
import { readChoices } from "./read-choices.ts";
import { readGrid } from "./read-grid.ts";
import { findPairs, readPairRows } from "./read-pairs.ts";
import { oneEach, realLines } from "./submissions.ts";

/** Whether the first row is somebody's answer: its cells are of a kind with those below. */
function lacksHeader({ columns, lines }: Table, catalogue?: NameIndex): boolean {
  const titles = columns.map(({ title }) => title).filter(Boolean);
  if (!columns[0].title || isKnownHeader(titles[0])) return false;
  if (titles.some((title) => isEmail(title) || isTimestamp(title))) return true;
  if (titles.some((title) => isKnownHeader(title) || choicePhrase(title))) return false;
  const rest = titles.slice(1);
  if (rest.length > 0 && rest.every(looksNumeric)) {
    return (
      !allDistinct(rest) ||
      rest.some((title, at) => at > 0 && Number(title) < Number(rest[at - 1]) && Number(title) < 20)
    );
  }
  const below = lines.slice(0, 200).flatMap(({ cells }) => cells.slice(1).filter(Boolean));
  const stock = new Set(below.map(looseKey));
  const holdsItems = mostly(below, (cell) => !looksNumeric(cell) && catalogue?.find(cell));
  return rest.some(
    (title) => !looksNumeric(title) && (stock.has(looseKey(title)) || (holdsItems && catalogue?.find(title))),
  );
}

function formOf(
  sheet: Sheet,
  file: string,
  catalogue: NameIndex | undefined,
  options: ReadOptions,
  log: ReadingLog,
): Form {
  let table = withoutFooter(toTable(sheet, file, hintsFor("preferences", options), log), log);
  const row = table.header?.row;
  if (lacksHeader(table, catalogue)) {
    table = withoutHeader(table);
    log.note(`The file has no header, so row ${row} was read as a person.`);
  }
  if (table.lines.length === 0) giveUp({ file, row, message: "There is nobody below the header." });
  const kinds = table.columns.slice(0, 10).map(({ title }) => kindIn(ITEM_COLUMNS, title));
  const isAboutItems =
    kinds[0] === "item" ||
    kinds[0] === "label" ||
    (kinds.includes("capacity") && (kinds.includes("item") || kinds[0] !== undefined));
  const form = describeForm(table, catalogue);
  if (isAboutItems && options.idColumn === undefined && form.fields.every(({ role }) => !role)) {
    const message =
      "It has a row for each item, but preferences take a row for each person. A list of items goes with --items. If the rows are people after all, give --id-column A.";
    giveUp({ file, row, message });
  }
  markIdColumn(form, options, options.choiceColumns === undefined ? [] : namedFields(form, options.choiceColumns), log);
  return form;
}

interface Reading extends Statements {
  responses: Response[];
  used: Field[];
}

function readForm(form: Form, options: ReadOptions, log: ReadingLog): Reading {
  const { file } = form.table;
  const pairs = options.choiceColumns === undefined ? findPairs(form) : undefined;
  // Some rows may be repeats, but not most of so many.
  if (!pairs) refuseOver(2 * LIMITS.people, form.table.lines.length, "responses", file);
  const all = identify(form, realLines(form, log), log);
  if (pairs) {
    const people = [...groupBy(all, ({ key }) => key).values()];
    refuseOver(LIMITS.people, people.length, "people", file);
    const lines = people.map((own) => own.map(({ line }) => line));
    const responses = people.map(([first]) => first);
    return { responses, used: [pairs.item, pairs.value], ...readPairRows(pairs, lines, form, options, log) };
  }
  const question = findQuestion(form, options);
  const responses = oneEach(all, question.fields, form, options, log);
  refuseOver(LIMITS.people, responses.length, "people", file);
  const lines = responses.map(({ line }) => line);
  if (question.layout !== "grid") {
    return { responses, used: question.fields, ...readChoices(question, lines, form, options, log) };
  }
  const used = [...question.fields, ...(question.companions ?? [])];
  return { responses, used, ...readGrid(question, lines, form, options, log) };
}

/** A separator in an unquoted name pushes a row's last preference past the header, where it would be lost. */
function refuseOverflow({ table }: Form, used: readonly Field[], log: ReadingLog): void {
  const { file, header, headerWidth, lines } = table;
  if (!header || headerWidth === undefined || used.some(({ index }) => index >= headerWidth)) return;
  if (!used.some(({ index }) => index === headerWidth - 1)) return;
  const message = `It has more cells than the header. Put a name that holds ${quote(table.delimiter ?? "")} in quotation marks, or head the further columns.`;
  for (const { row, cells } of lines) if (cells[headerWidth]) log.fault({ file, row, message });
}

function draftOf(form: Form, options: ReadOptions, log: ReadingLog): StatedProblem {
  const { responses, used, items, statements, refused } = readForm(form, options, log);
  const isUsed = new Set(used);
  refuseOverflow(form, used, log);
  const [holds] = fieldsWith(form, "holds");
  const known = new NameIndex(items);
  const people = responses.map(({ id, name, line }, at): PersonDocument => {
    const person: PersonDocument = name === undefined ? { id, ...statements[at] } : { id, name, ...statements[at] };
    const held = holds ? line.cells[holds.index] : "";
    if (held === "") return person;
    const item = known.find(held);
    if (item === undefined) log.fault({ ...placeOf(form.table, line, holds), ...known.unknown("item", held) });
    return { ...person, holds: item };
  });
  // Outside a survey, even a column headed "Name" or "No" may have been meant as an item.
  const looksLikeData = ({ role, kind, index }: Field) =>
    kind !== "empty" &&
    (!role ||
      (!form.isSurvey && kind === "number" && (role === "service" || index > used[0].index) && role !== "person"));
  const ignored = form.fields.filter((field) => !isUsed.has(field) && looksLikeData(field));
  if (ignored.length > 0) {
    log.note(`Not read as preferences: ${someColumns(ignored)}. --choice-columns names the columns to read.`);
  }
  const readAliases = aliasReader(form);
  return {
    document: { version: 1, items, people },
    rowOf: (issue) => responses[indexIn("people", issue)]?.line.row,
    refused: new Map(refused?.flatMap((own, at) => (own.length > 0 ? [[responses[at].id, own]] : []))),
    respondents: respondentsOf(form, responses),
    aliasesOf: (index) => readAliases(responses[index].line),
  };
}

/** The one sheet of a workbook that holds preferences. */
async function chooseSheet(
  sheets: Sheet[],
  file: string,
  catalogue: NameIndex | undefined,
  options: ReadOptions,
): Promise<Sheet> {
  const likely: Sheet[] = [];
  for (const sheet of sheets) {
    const trial = new ReadingLog();
    const isLikely = await trial.attempt(() => {
      const form = formOf(sheet, file, catalogue, options, trial);
      const question = findPairs(form) ? undefined : findQuestion(form, options);
      return !question || question.isSure || question.fields.length > 1;
    });
    if (isLikely) likely.push(sheet);
  }
  if (likely.length === 1) return likely[0];
  const choices = sheetNames(likely.length > 0 ? likely : sheets);
  const message = `The preferences could be on any of the sheets ${someOf(choices)}. Name one with --sheet.`;
  return giveUp({ file, message, option: "sheet", choices });
}

/** Reads people's preferences from a table, whichever way it is laid out. */
export async function readPreferenceTable(
  sheets: Sheet[],
  file: string,
  catalogue: NameIndex | undefined,
  options: ReadOptions,
  log: ReadingLog,
): Promise<StatedProblem> {
  const sheet = sheets.length === 1 ? sheets[0] : await chooseSheet(sheets, file, catalogue, options);
  if (sheets.length > 1)
    log.note(`The preferences were read from the sheet ${quote(sheet.name ?? "")}. --sheet names another.`);
  return draftOf(formOf(sheet, file, catalogue, options, log), options, log);
}
