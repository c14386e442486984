// A sign-up sheet as a table of pairs.
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { looseKey } from "../../names.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { type Column, nameOfColumn, sampleOf, type Table } from "../../tables/table.ts";
import { meansNoChoice } from "../../words/cells.ts";
import { placesBySigns } from "../../words/counting-signs.ts";
import { splitList } from "../../words/lists.ts";
import { choicePhrase, numbering, numbersIn } from "../../words/ordinals.ts";

export type SignUps = "names-below" | "names-beside";

export const isSignUps = (orientation?: string): orientation is SignUps => orientation?.startsWith("names-") === true;

/** Small numbers count the places, or say how many there are. */
const isName = (cell: string) => cell !== "" && !/^\d{1,3}[.)]?$/.test(cell) && !meansNoChoice(cell);

export function namesInCell(cell: string): string[] {
  return splitList(cell, [";", "\n", "、", "，", "|"].find((sign) => cell.includes(sign)) ?? ",");
}

interface Entry {
  row: number;
  name: string;
  item: string;
  rank?: number;
}

function below({ columns, lines }: Table): { items: string[]; entries: Entry[]; used: Column[] } {
  const hasNames = ({ index }: Column) => lines.some(({ cells }) => isName(cells[index]));
  // One that repeats itself says something else, such as the day.
  const isVaried = ({ index }: Column) => {
    const names = lines.map(({ cells }) => cells[index]).filter(isName);
    return names.length < 3 || 3 * new Set(names).size > 2 * names.length;
  };
  const used = columns
    .filter(isVaried)
    .filter(
      (column) =>
        column.title && (column !== columns[0] || hasNames(column) || lines.every(({ cells }) => !cells[column.index])),
    );
  const entries = lines.flatMap(({ row, cells }) =>
    used.map(({ index, title }) => ({ row, name: cells[index], item: title })),
  );
  return { items: used.map(({ title }) => title), entries, used };
}

/** The names stand in lists, or else one to a cell in the last columns, which are headed alike or not at all. */
function beside(table: Table): ReturnType<typeof below> {
  const [first, ...others] = table.columns;
  const named = others.filter((column) => sampleOf(table, column).some(isName));
  const stemOf = ({ title }: Column) => numbering(title)?.stem ?? title;
  const last = named.findLast(({ title }) => title);
  const cells = named.filter((column) => !last || !column.title || stemOf(column) === stemOf(last));
  const lists = named.filter((column) => sampleOf(table, column).some((cell) => namesInCell(cell).length > 1));
  // "Okafor, Ada" is one name, where every cell is like it.
  const areNames =
    cells.length > 1 && cells.every((column) => sampleOf(table, column).every((cell) => /^[^,;]+, [^,;]+$/.test(cell)));
  const areLists = lists.length > 0 && !areNames;
  const used = areLists
    ? named.filter(
        (column) =>
          lists.includes(column) || choicePhrase(column.title) || lists.some((list) => stemOf(list) === stemOf(column)),
      )
    : cells;
  const titles = used.map(({ title }) => title);
  const phrases = titles.map((title) => choicePhrase(title)?.rank);
  const ranks = phrases.every(Boolean) ? phrases : areLists ? (numbersIn(titles) ?? placesBySigns(titles)) : undefined;
  const lines = table.lines.filter((line) => line.cells[first.index]);
  const entriesOf = ({ row, cells: own }: Line) =>
    used.flatMap(({ index }, at) =>
      (areLists ? namesInCell(own[index]) : [own[index]]).map((name) => ({
        row,
        name,
        item: own[first.index],
        rank: ranks?.[at],
      })),
    );
  return {
    items: lines.map((line) => line.cells[first.index]),
    entries: table.lines.flatMap(entriesOf),
    used: [first, ...used],
  };
}

/** The table has a row for each name, which keeps the number of the row that it stood in. */
export function pairsOfSignUps(sheet: Table, way: SignUps, log: ReadingLog): { table: Table; items: string[] } {
  const { items, entries, used } = way === "names-below" ? below(sheet) : beside(sheet);
  const spellings = new Map(entries.toReversed().map(({ name }) => [looseKey(name), name]));
  const lines = entries
    .filter(({ name }) => isName(name))
    .map(({ row, name, item, rank = 1 }) => ({
      row,
      cells: [spellings.get(looseKey(name)) as string, item, String(rank)],
    }));
  const unused = sheet.columns.filter((column) => !used.includes(column)).map(nameOfColumn);
  const numbers = entries.filter(({ name }) => /^\d+$/.test(name) && !isName(name)).map(({ row }) => row);
  log.note(
    preferenceNote("sign-ups", { isRanked: entries.some(({ rank }) => rank), unused, rows: [...new Set(numbers)] }),
  );
  const titles = ["person", "item", "rank"];
  const table: Table = {
    ...sheet,
    columns: titles.map((title, index) => ({ index, title })),
    header: { row: sheet.header?.row ?? 1, cells: titles },
    headerRows: sheet.headerRows,
    lines,
    headerWidth: undefined,
    signUps: way,
  };
  return { table, items };
}
