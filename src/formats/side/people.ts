import { mostly } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import type { PersonAndItem } from "../../problem/document.ts";
import { type Findings, giveUp } from "../findings.ts";
import { refuseOver } from "../limits.ts";
import type { Contact, TableOptions } from "../options.ts";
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

/** The columns of the person and the item: by their headers, or else the first two. */
export function pairColumns(table: Table): { person: Column; item: Column } {
  const { file, columns } = table;
  const ofKind = (kind: string) => columns.find(({ title }) => kindIn(ITEM_COLUMNS, title) === kind);
  const named =
    ofKind("item") ?? columns.find(({ title }) => GIVEN.test(headerKey(title))) ?? ofKind("label") ?? ofKind("code");
  const person = columnsWith(table, ...IDS, "email", "name")[0] ?? columns.find((column) => column !== named);
  const others = columns.filter((column) => column !== person);
  const item = named ?? (others.length === 1 || !table.header ? others[0] : undefined);
  return person && item
    ? { person, item }
    : giveUp({ file, row: table.header?.row, message: 'It needs the columns "person" and "item".' });
}

export function pairsFrom(table: Table, findings: Findings): PairList {
  const columns = pairColumns(table);
  const pairs = table.lines.flatMap((line) => {
    const [person, item] = [line.cells[columns.person.index], line.cells[columns.item.index]];
    if (person && item) return [{ person, item, row: line.row }];
    const part = person ? "item" : "person";
    findings.fault({ ...placeOf(table, line, columns[part]), message: `The ${part} is missing.` });
    return [];
  });
  return { file: table.file, pairs };
}

export function rosterFrom(table: Table, { idColumn }: TableOptions, findings: Findings): Roster {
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
  // In a pasted "Ada Lovelace, ada@example.org", the address is the id and the words are her name.
  const startsWithId =
    unnamed[0] === columns[0] && !(email && mostly(sampleOf(table, columns[0]), (cell) => cell.includes(" ")));
  const id = chosen ?? ids[0] ?? (startsWithId ? columns[0] : (email ?? whole ?? columns[0]));
  const names = (
    first || last
      ? [first ?? whole, last ?? whole]
      : [whole ?? (header ? undefined : unnamed.find((column) => column !== id))]
  ).filter((column) => column !== undefined);
  const contacts = Array.from(linesById(table, id, "person", findings), ([given, { cells }]) => {
    // A mail program copies a contact as "Ada Lovelace <ada@example.org>".
    const [, shown, copied] = /^([^<]*)<([^\s@<>]+@[^\s@<>]+)>[,;]?$/.exec(given) ?? [];
    const id = copied ?? given;
    const name =
      shown?.trim() ??
      names
        .map(({ index }) => cells[index])
        .join(" ")
        .trim();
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
