import { allDistinct, mostly } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import type { PersonAndItem } from "../../problem/document.ts";
import { hintsFor } from "../layout/hints.ts";
import type { Contact, TableOptions } from "../options.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { refuseOver } from "../tables/limits.ts";
import { type Column, findColumn, placeOf, refuseColumn, sampleOf, type Table } from "../tables/table.ts";
import { headerKey, ITEM_COLUMNS, isEmail, kindIn, PERSON_COLUMNS, type PersonColumn } from "../tables/vocabulary.ts";
import { linesById } from "./side-table.ts";

export interface PairList {
  file: string;
  pairs: (PersonAndItem & { row: number })[];
}

export interface Roster {
  contacts: (Contact & { aliases?: string[] })[];
}

const IDS: readonly PersonColumn[] = ["person", "username", "token", "number", "id"];

function columnsWith({ columns }: Table, ...kinds: readonly PersonColumn[]): Column[] {
  return kinds.flatMap((kind) => columns.filter(({ title }) => kindIn(PERSON_COLUMNS, title) === kind));
}

const GIVEN = /^(?:allocat|assign|placed|placement|pinned|banned|zuteilung)/;

/** What "Item 1" and "Item 2" share. */
function stemOf({ title }: Column): string {
  return headerKey(title).replace(/\d+$/, "");
}

/** The columns of the person and the item: by their headers, or else the first two. */
export function pairColumns(table: Table): { person: Column; item: Column } {
  const { file, columns } = table;
  const ofKind = (kind: string) => columns.find((column) => kindIn(ITEM_COLUMNS, stemOf(column)) === kind);
  const named =
    ofKind("item") ?? columns.find(({ title }) => GIVEN.test(headerKey(title))) ?? ofKind("label") ?? ofKind("code");
  const person = columnsWith(table, ...IDS, "email", "name")[0] ?? columns.find((column) => column !== named);
  const others = columns.filter((column) => column !== person);
  const item = named ?? (others.slice(1).every(({ title }) => title === "") ? others[0] : undefined);
  return person && item
    ? { person, item }
    : giveUp({ file, row: table.header?.row, message: 'It needs the columns "person" and "item".' });
}

export function pinsFrom(table: Table, log: ReadingLog): PairList {
  return pairsIn(table, pairColumns(table), log);
}

/** A row may ban a person from several items, in further columns under the same header or none. */
export function bansFrom(table: Table, log: ReadingLog): PairList {
  const { person, item } = pairColumns(table);
  const further = table.columns.filter(
    (column) => column.index > item.index && column !== person && ["", stemOf(item)].includes(stemOf(column)),
  );
  const lists = further.map((column) => {
    const lines = table.lines.filter(({ cells }) => cells[column.index] !== "");
    return pairsIn({ ...table, lines }, { person, item: column }, log);
  });
  return {
    file: table.file,
    pairs: [pairsIn(table, { person, item }, log), ...lists].flatMap(({ pairs }) => pairs),
  };
}

function pairsIn(table: Table, columns: { person: Column; item: Column }, log: ReadingLog): PairList {
  const pairs = table.lines.flatMap((line) => {
    const [person, item] = [line.cells[columns.person.index], line.cells[columns.item.index]];
    if (person && item) return [{ person, item, row: line.row }];
    const part = person ? "item" : "person";
    log.fault({ ...placeOf(table, line, columns[part]), message: `The ${part} is missing.` });
    return [];
  });
  return { file: table.file, pairs };
}

export function rosterFrom(table: Table, options: TableOptions, log: ReadingLog): Roster {
  const { idColumn } = hintsFor("roster", options, "roster");
  const { file, columns, header } = table;
  refuseOver(LIMITS.people, table.lines.length, "people", file);
  if (table.lines.length === 0) giveUp({ file, message: "There is nobody below the header." });
  const email = columnsWith(table, "email")[0] ?? columns.find((column) => mostly(sampleOf(table, column), isEmail));
  const [whole, first, last] = (["name", "firstName", "lastName"] as const).map((kind) =>
    columnsWith(table, kind).at(0),
  );
  const unnamed = columns.filter((column) => column !== email && !kindIn(PERSON_COLUMNS, column.title));
  const ids = columnsWith(table, ...IDS).filter((column) => sampleOf(table, column).length > 0);
  const chosen =
    idColumn === undefined
      ? undefined
      : (findColumn(table, idColumn) ?? refuseColumn(table, idColumn, "idColumn", "--id-column"));
  const firstCells = sampleOf(table, columns[0]);
  // In a pasted "Ada Lovelace, ada@example.org", the address is the id and the words are her name.
  const startsWithId =
    unnamed[0] === columns[0] &&
    !(email && mostly(firstCells, (cell) => cell.includes(" "))) &&
    // A class or a year may stand first.
    !((email ?? whole ?? last) && 2 * new Set(firstCells).size <= firstCells.length + 1 && !allDistinct(firstCells));
  const id = chosen ?? ids[0] ?? (startsWithId ? columns[0] : (email ?? whole ?? last ?? columns[0]));
  const names = (
    first || last
      ? [first ?? whole, last ?? whole]
      : [whole ?? (header ? undefined : unnamed.find((column) => column !== id))]
  ).filter((column) => column !== undefined);
  const nameIn = (cells: readonly string[]) =>
    names
      .map(({ index }) => cells[index])
      .join(" ")
      .trim();
  // Half a name is no id.
  const isName = names.includes(id);
  const lines = isName
    ? table.lines.map(({ row, cells }) => ({ row, cells: cells.with(id.index, nameIn(cells)) }))
    : table.lines;
  const contacts = Array.from(linesById({ ...table, lines }, id, "person", log), ([given, { cells }]) => {
    // A mail program copies a contact as "Ada Lovelace <ada@example.org>".
    const [, shown, copied] = /^([^<]*)<([^\s@<>]+@[^\s@<>]+)>[,;]?$/.exec(given) ?? [];
    const id = copied ?? given;
    const name = shown?.trim() ?? (isName ? given : nameIn(cells));
    const address = copied ?? (email ? cells[email.index] : "");
    return {
      id,
      ...(name && name !== id && { name }),
      ...(address && { email: address }),
      aliases: ids.map(({ index }) => cells[index]),
    };
  });
  return { contacts };
}
