// Who each row is from.
import { mostly } from "../../../base/collections.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import type { TableLayout } from "../../layout/types.ts";
import { looseKey } from "../../names.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Respondents } from "../../stated-problem.ts";
import type { Line } from "../../tables/header.ts";
import { columnName, placeOf, sampleOf, type Table } from "../../tables/table.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import { type CastColumn, columnsCast } from "./columns.ts";

/** One row, and who it is from. */
export interface Response {
  line: Line;
  id: string;
  /** Equal for the rows of one person. */
  key: string;
  name?: string;
  /** The index of the column that gave the id. */
  source?: number;
  /** Whether the id is their name, which somebody else may share. */
  isName: boolean;
  /** Whether the id is only the number of the response or of its row. */
  isAnonymous: boolean;
}

/** A way to tell who a row is from. */
interface Identity {
  column: CastColumn;
  read(line: Line): string;
  ignoresCase?: boolean;
}

const ANONYMOUS = /^(?:anon(?:ym(?:ous|e)?|im(?:[oa]|owy|owa)?|iem|yymi)|匿名)$/;
/** Qualtrics' codes and words for responses that are previews, tests or spam. */
const NOT_REAL = /^(?:1|2|8|9|12|17|.*preview|survey test|.*spam)$/i;

function nameReader(table: Table, layout: TableLayout): Identity | undefined {
  const [whole, first, last] = (["name", "firstName", "lastName"] as const).map((role) =>
    columnsCast(table, layout, role).at(0),
  );
  // Beside a first name, "Nom" or "Name" is the last name, and beside a last name "Nombre" is the first.
  const [one, two] = (first || last ? [first ?? whole, last ?? whole] : [whole]).filter(
    (column) => column !== undefined,
  );
  const read = ({ cells }: Line) => (two ? `${cells[one.index]} ${cells[two.index]}`.trim() : cells[one.index]);
  return one && { column: one, read, ignoresCase: layout.isSurvey };
}

/** The ways to name a person, best first. */
function identities(table: Table, layout: TableLayout): Identity[] {
  const from = (column: CastColumn): Identity => ({
    column,
    read: ({ cells }) => (column.letterCase === "lowered" ? cells[column.index].toLowerCase() : cells[column.index]),
    ignoresCase: column.letterCase !== undefined,
  });
  return [
    columnsCast(table, layout, "id", "email", "code").map(from),
    nameReader(table, layout) ?? [],
    columnsCast(table, layout, "response").map(from),
  ].flat();
}

/** The rows that are somebody's answer: no skipped rows, repeated headers, rows of dashes, previews or tests. */
function realLines(table: Table, layout: TableLayout, log: ReadingLog): Line[] {
  const skipped = new Set(layout.skippedRows);
  const [status] = columnsCast(table, layout, "status");
  const isHeader = ({ cells }: Line) => table.header?.cells.every((title, index) => cells[index] === title);
  const isRule = ({ cells }: Line) => cells.every((cell) => /^[-–—]*$/.test(cell));
  const isTrial = ({ cells }: Line) => status !== undefined && NOT_REAL.test(cells[status.index]);
  const rows = table.lines.filter(isTrial).map(({ row }) => row);
  if (rows.length > 0) log.note(preferenceNote("trial-responses", { rows }));
  return table.lines.filter((line) => !skipped.has(line.row) && !isHeader(line) && !isTrial(line) && !isRule(line));
}

/** Turkish has two letters i, and Chinese and Japanese names are written with or without a space. */
function caseless(id: string): string {
  const key = id.toLowerCase().replace(/\s+/g, " ");
  return /[^ -~]/.test(key) ? key.replace(/i\u0307|ı/g, "i").replace(/(?<=\p{sc=Han}) /gu, "") : key;
}

/** A row without the best kind of id takes the next best, unless the user named the id's column. */
export function extractResponses(table: Table, layout: TableLayout, log: ReadingLog): Response[] {
  const { isSurvey } = layout;
  const lines = realLines(table, layout, log);
  const readName = nameReader(table, layout)?.read;
  const read = (way: Identity, line: Line) => {
    const id = way.read(line);
    return isSurvey && id.length < 10 && ANONYMOUS.test(looseKey(id)) ? "" : id;
  };
  const ways = identities(table, layout).filter((way) => lines.some((line) => read(way, line) !== ""));
  const [best] = ways;
  const isStrict =
    best && ((best.column.role === "id" && best.column.evidence === "given") || (!isSurvey && ways.length === 1));
  const usable = isStrict ? [best] : ways;
  const others: number[] = [];
  const responses: Response[] = [];
  for (const [at, line] of lines.entries()) {
    const way = usable.find((each) => read(each, line) !== "");
    if (isStrict && !way) {
      const answers = { option: "skipRows" as const, choices: [String(line.row)], labels: ["leaving the row out"] };
      log.fault(preferenceIssue("person-without-id", { ...placeOf(table, line, best.column), ...answers }));
      continue;
    }
    if (way !== best) others.push(line.row);
    const id = way ? way.read(line) : best ? `response ${at + 1}` : String(at + 1);
    const name = readName?.(line);
    const key = way?.ignoresCase ? caseless(id) : id;
    const isName = name === id;
    const isAnonymous = !way || way.column.role === "response";
    responses.push({
      line,
      id,
      key,
      name: name && !isName ? name : undefined,
      source: way?.column.index,
      isName,
      isAnonymous,
    });
  }
  const header = best && columnName(best.column);
  if (!best || best.column.role === "response") log.note(preferenceNote("people-numbered", { header }));
  else if (others.length > 0) log.note(preferenceNote("other-id-used", { header, rows: others }));
  return responses;
}

/** Each person's id, name and address, as separate attributes. */
export function respondentsOf(table: Table, layout: TableLayout, responses: readonly Response[]): Respondents {
  const readName = nameReader(table, layout)?.read;
  const ids = columnsCast(table, layout, "id", "email", "code");
  const addresses = ids.filter((column) => column.role === "email" || mostly(sampleOf(table, column), isEmail));
  const code = ids.find((column) => !addresses.includes(column));
  const [email] = addresses;
  const cellOf = (cell: string) =>
    cell === "" || (cell.length < 10 && ANONYMOUS.test(cell.toLowerCase())) ? null : cell;
  const records = responses.map(({ id, line }) => ({
    row: line.row,
    id,
    aliases: ids.length > 1 ? ids.flatMap(({ index }) => cellOf(line.cells[index]) ?? []) : [],
    code: code && cellOf(line.cells[code.index]),
    name: readName && cellOf(readName(line)),
    email: email && cellOf(line.cells[email.index]),
  }));
  const isCounter = responses.every(({ id }, at) => id === String(at + 1));
  return { file: table.file, records, isCounter, isAnonymous: responses.every(({ isAnonymous }) => isAnonymous) };
}
