import { allDistinct, groupBy } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../messages/words.ts";
import type { GroupDocument, ItemDocument } from "../../problem/document.ts";
import { NameIndex } from "../names.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import type { Line } from "../tables/header.ts";
import { refuseOver } from "../tables/limits.ts";
import { looksNumeric } from "../tables/numbers.ts";
import { type Column, placeOf, sampleOf, someColumns, type Table } from "../tables/table.ts";
import { headerKey, ITEM_COLUMNS, kindIn, PERSON_COLUMNS, yesOrNo } from "../tables/vocabulary.ts";
import { amountReader, linesById } from "./side-table.ts";

export interface ItemEntry {
  item: ItemDocument;
  /** Other names for it, such as its code in a survey. */
  aliases?: string[];
  row?: number;
}

export interface ItemList {
  file?: string;
  entries: ItemEntry[];
}

export interface GroupList {
  file: string;
  groups: GroupDocument[];
}

type Kind = keyof typeof ITEM_COLUMNS | "other";

const NEVER_AN_ID: readonly Kind[] = ["capacity", "min", "mayClose", "load", "description"];
const PLACE = /^(?:room|office)$/;

/** The columns by kind, and apart from them the id: the column of that kind, or else the first that can be one. */
function columnsOf(table: Table, idKind: Kind, log: ReadingLog): { id: Column; of(kind: Kind): Column[] } {
  const { file, columns, header } = table;
  const kindOf = ({ title }: Column): Kind => kindIn(ITEM_COLUMNS, title) ?? "other";
  const canBeId = (column: Column, at: number) =>
    !NEVER_AN_ID.includes(kindOf(column)) &&
    kindOf(column) !== "group" &&
    (at === 0 || kindIn(PERSON_COLUMNS, column.title) !== "email");
  const id =
    columns.find((column) => kindOf(column) === idKind) ??
    columns.find(canBeId) ??
    columns.find((column) => kindOf(column) === "group") ??
    giveUp({ file, row: header?.row, message: `It has no column ${quote(idKind)}.` });
  const kinds = groupBy(columns, (column) => (column === id ? undefined : kindOf(column)));
  const numeric = (kinds.get("other") ?? []).filter((column) => {
    const sample = sampleOf(table, column);
    return sample.length > 0 && sample.every(looksNumeric);
  });
  if (!kinds.has("capacity") && numeric.length === 1 && (columns.length === 2 || !header)) {
    kinds.set("capacity", numeric);
    log.note(`In ${file}, ${someColumns(numeric)} was read as the capacity.`);
  } else if (numeric.length > 0) {
    log.note(`In ${file}, keener does not know and did not read ${someColumns(numeric)}.`);
  }
  for (const kind of ["capacity", "min"] as const) {
    const rivals = kinds.get(kind) ?? [];
    const exact = rivals.filter(({ title }) => headerKey(title) === kind);
    if (rivals.length > 1 && exact.length === 1) kinds.set(kind, exact);
    else if (rivals.length > 1) {
      giveUp({
        file,
        row: header?.row,
        message: `The ${kind} could be in ${someColumns(rivals)}. Head just one "${kind}".`,
      });
    }
  }
  // "Room" or "Topic" may name the items, but beside another name it says where they meet or what field they are in.
  const isNamed = kindOf(id) === "item" || kindOf(id) === "label";
  const isDetail = (column: Column) =>
    PLACE.test(headerKey(column.title))
      ? isNamed || kinds.get("label")?.some(({ title }) => !PLACE.test(headerKey(title)))
      : isNamed && !/label|tit[er]?l|name/i.test(column.title) && !allDistinct(sampleOf(table, column));
  const names = (kinds.get("other") ?? []).filter(({ title }) => headerKey(title) === "name");
  const labels = (kinds.get("label") ?? []).filter((column) => !isDetail(column));
  kinds.set("label", [...labels, ...names]);
  return { id, of: (kind) => kinds.get(kind) ?? [] };
}

/** "Ng", "Ng: 0.5" and "Ng (1/2)" name a group and perhaps the load on it. */
function splitLoad(text: string): { group: string; load?: string } {
  const match = /[:=] ?(-?[\d.,/]+)$|\((-?[\d.,/]+)\)$/.exec(text.slice(-40));
  if (!match || match[0].length === text.length) return { group: text };
  return { group: text.slice(0, -match[0].length).trim(), load: match[1] ?? match[2] };
}

export interface ItemTableOptions {
  /** Stands in for a blank capacity. */
  capacity?: number;
}

export function itemsFrom(table: Table, options: ItemTableOptions, log: ReadingLog): ItemList {
  const { file } = table;
  const columns = columnsOf(table, "item", log);
  const readAmount = amountReader(table, log);
  const [[capacity], [min], [mayClose]] = [columns.of("capacity"), columns.of("min"), columns.of("mayClose")];
  const filled = ({ cells }: Line, kind: Kind) =>
    columns
      .of(kind)
      .map(({ index }) => cells[index])
      .filter(Boolean);

  function loadsOf(line: Line, name: string): [string, number][] {
    return columns.of("group").flatMap((column, at) => {
      const loadColumn = columns.of("load")[columns.of("load").length > 1 ? at : 0];
      const named = line.cells[column.index].split(/[;|\n]/).map((text) => text.trim());
      return named.filter(Boolean).map((text): [string, number] => {
        const { group, load = (loadColumn && line.cells[loadColumn.index]) || "1" } = splitLoad(text);
        return [group, readAmount(load, line, column, { subject: `The load of ${name} on ${quote(group)}` }) ?? 1];
      });
    });
  }

  function itemOf(id: string, line: Line): ItemDocument {
    const name = quote(id);
    const item: ItemDocument = { id };
    const whole = (column: Column, what: string) =>
      readAmount(line.cells[column.index], line, column, { subject: `The ${what} of ${name}`, isWhole: true });
    if (capacity && (line.cells[capacity.index] || options.capacity === undefined))
      item.capacity = whole(capacity, "capacity");
    if (min && line.cells[min.index]) item.min = whole(min, "min");
    if (mayClose && line.cells[mayClose.index]) {
      item.mayClose = yesOrNo(line.cells[mayClose.index]);
      const message = `Whether ${name} may close must be yes or no, but it is ${quote(line.cells[mayClose.index])}.`;
      if (item.mayClose === undefined) log.fault({ ...placeOf(table, line, mayClose), item: id, message });
    }
    const loads = loadsOf(line, name);
    const [[label], [description]] = [filled(line, "label"), filled(line, "description")];
    if (loads.length > 0) item.groups = Object.fromEntries(loads);
    if (label && label !== id) item.label = label;
    if (description) item.description = description;
    return item;
  }

  refuseOver(LIMITS.items, table.lines.length, "items", file);
  if (table.lines.length === 0) giveUp({ file, message: "There are no items below the header." });
  const entries = Array.from(linesById(table, columns.id, "item", log), ([id, line]) => {
    const codes = filled(line, "code");
    return { item: itemOf(id, line), aliases: [...codes, ...filled(line, "number")], row: line.row };
  });
  return { file, entries };
}

/** Knows each item by its id, its label, its codes, and the ways in which surveys write a code beside a name. */
export function catalogueOf({ entries }: ItemList): NameIndex {
  const catalogue = new NameIndex(entries.map(({ item }) => item.id));
  for (const { item, aliases = [] } of entries) {
    const { id, label } = item;
    const pairs = [...aliases.map((code) => [code, id]), ...(label ? [[id, label]] : [])];
    const joined = pairs.flatMap(([code, name]) => [
      `${name} [${code}]`,
      `${name} (${code})`,
      ...[" - ", ": ", ". ", " "].map((sign) => code + sign + name),
    ]);
    for (const name of [label, ...aliases, ...joined]) catalogue.alias(name, id);
  }
  return catalogue;
}

export function groupsFrom(table: Table, log: ReadingLog): GroupList {
  const { file } = table;
  refuseOver(LIMITS.items, table.lines.length, "groups", file);
  if (table.lines.length === 0) giveUp({ file, message: "There are no groups below the header." });
  const columns = columnsOf(table, "group", log);
  const [capacity = giveUp({ file, row: table.header?.row, message: 'It has no column "capacity".' })] = [
    ...columns.of("capacity"),
    ...columns.of("load"),
  ];
  const readAmount = amountReader(table, log);
  const groups = Array.from(linesById(table, columns.id, "group", log), ([id, line]) => ({
    id,
    capacity: readAmount(line.cells[capacity.index], line, capacity, { subject: `The capacity of ${quote(id)}` }) ?? 0,
  }));
  if (columns.of("min").length > 0) log.note(`In ${file}, the minimum was not read: only items can have one.`);
  return { file, groups };
}
