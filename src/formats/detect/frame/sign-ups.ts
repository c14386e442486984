// A sign-up sheet has the items where other tables have people, and names below or beside each.

import { allDistinct, countWhere, mostly } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { ORIENTATION_WORDS } from "../../../messages/roles.ts";
import { namesInCell, type SignUps } from "../../extract/preferences/sign-ups.ts";
import type { NameIndex } from "../../names.ts";
import type { ReadIssue } from "../../options.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import { type Column, sampleOf, type Table } from "../../tables/table.ts";
import { isTimestamp } from "../../tables/times.ts";
import { ITEM_COLUMNS, isKnownHeader, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { kindOf, meansNoChoice } from "../../words/cells.ts";
import { choicePhrase, numbersIn } from "../../words/ordinals.ts";
import { isSentence, isShapedLike, likenessToPeople } from "../../words/shapes.ts";

const MOST = { lines: 1000, columns: 200 };

const isText = (cell: string) => cell !== "" && !/^\d{1,3}[.)]?$/.test(cell) && !meansNoChoice(cell);
const shareDistinct = (names: readonly string[]) => new Set(names).size / names.length;

function hasNamesBelow({ header, columns, lines }: Table, catalogue?: NameIndex): boolean {
  const [top, ...below] = header ? [header, ...lines] : lines;
  const listed = columns
    .map(({ index }) => ({ head: top.cells[index], names: below.map(({ cells }) => cells[index]).filter(isText) }))
    .filter(({ names }, at) => at > 0 || names.length > 0);
  const [heads, names] = [listed.map(({ head }) => head), listed.flatMap((column) => column.names)];
  if (listed.length < 2 || names.length < 5 || !heads.every(Boolean) || mostly(names, looksNumeric)) return false;
  if (!mostly(listed, (column) => allDistinct(column.names)) || mostly(names, (name) => catalogue?.find(name)))
    return false;
  if (heads.some((head) => kindIn(PERSON_COLUMNS, head) || choicePhrase(head))) return false;
  if (names.some((name) => name.includes(" > "))) return false;
  if (catalogue) return mostly(heads, (head) => catalogue.find(head));
  const [first, ...others] = listed;
  const later = others.flatMap((column) => column.names);
  // In a table of people, the first column is the longest, and its names stand in no other.
  const isLonger = others.some((column) => column.names.length > first.names.length);
  const isRagged = new Set(listed.map((column) => column.names.length)).size > 1;
  const isMixed = 3 * countWhere(first.names, (name) => later.includes(name)) > first.names.length;
  const lead = likenessToPeople(later) - likenessToPeople(heads);
  if (lead < 0 || names.some((name) => heads.includes(name))) return false;
  if (shareDistinct(names) > (lead > 0 ? 0.75 : 0.9))
    return (
      isLonger ||
      ((isRagged || lead > 0) && listed.length > 2 && likenessToPeople(later) >= likenessToPeople(first.names))
    );
  return isMixed && (lead > 0 || (isLonger && below.length > listed.length));
}

function hasNamesBeside(table: Table, catalogue?: NameIndex): boolean {
  const [first, ...others] = table.columns;
  const cellsOf = (column: Column) => sampleOf(table, column).filter(isText);
  const [labels, cells] = [cellsOf(first), others.flatMap(cellsOf)];
  if (labels.length < 2 || !allDistinct(labels) || kindIn(PERSON_COLUMNS, first.title) || mostly(cells, looksNumeric))
    return false;
  if (10 * labels.length < 9 * Math.min(40, table.lines.length)) return false;
  const names = cells.flatMap(namesInCell);
  if (names.length < 5 || names.length <= labels.length || !mostly(names, isText)) return false;
  const isItem = (name: string) => catalogue?.find(name);
  if (catalogue) return mostly(labels, (label) => isItem(label) && /\p{L}/u.test(label)) && !names.some(isItem);
  const lead = likenessToPeople(names) - likenessToPeople(labels);
  const isOfItems = /^(?:item|label)$/.test(kindIn(ITEM_COLUMNS, first.title) ?? "");
  // Items may be supervisors, but seldom outnumber those who choose them.
  const outnumber = new Set(names).size >= 1.5 * labels.length;
  if (
    isOfItems &&
    lead >= 0 &&
    cells.length < names.length &&
    !cells.some(isSentence) &&
    2 * new Set(names).size < names.length
  )
    return true;
  if (lead > 0) return (outnumber || isOfItems) && likenessToPeople(labels) < 1;
  return (
    lead === 0 &&
    outnumber &&
    shareDistinct(names) === 1 &&
    !others.some(({ title }) => choicePhrase(title)) &&
    labels.length > 2 &&
    likenessToPeople(labels) < 1
  );
}

/** How a table would be a sign-up sheet, if it looks like one. */
export function signUpsIn(table: Table, catalogue?: NameIndex): SignUps | undefined {
  const { lines, columns } = table;
  if (lines.length < 2 || lines.length > MOST.lines || columns.length < 2 || columns.length > MOST.columns)
    return undefined;
  if (sampleOf(table, columns[0], 5).some(isTimestamp)) return undefined;
  // There may be a column that counts the places, and one of seats.
  const valued = columns.filter((column) =>
    ["number", "ordinal", "labelled"].includes(kindOf(sampleOf(table, column))),
  );
  if (valued.filter((column) => column !== columns[0]).length > 1) return undefined;
  if (hasNamesBeside(table, catalogue)) return "names-beside";
  return hasNamesBelow(table, catalogue) ? "names-below" : undefined;
}

export function askAboutSignUps({ file, header }: Table, way: SignUps): ReadIssue {
  const choices = [way, way === "names-below" ? "names-beside" : "names-below", "rows", "columns"] as const;
  const labels = choices.map((choice) => ORIENTATION_WORDS[choice]);
  return doubt("sign-up-sheet", { file, row: header?.row, option: "orientation", choices, labels });
}

/** Whether the first row heads a row for each item, and is not the first item's. */
export function hasHeaderAboveItems(table: Table, catalogue?: NameIndex): boolean {
  const [corner, ...titles] = table.columns.map(({ title }) => title);
  if (catalogue || !corner) return !catalogue?.find(corner);
  const heads = titles.filter(Boolean);
  if (
    [corner, ...heads].some((title) => isKnownHeader(title) || choicePhrase(title)) ||
    (heads.length > 1 && numbersIn(heads)?.[0] === 1)
  )
    return true;
  const names = table.columns.slice(1).flatMap((column) => sampleOf(table, column).flatMap(namesInCell));
  const own = heads.flatMap(namesInCell);
  // One word above names is likelier their heading than the only name beside an item.
  return !(
    own.some((name) => names.includes(name)) ||
    (mostly(own, (name) => isShapedLike(name, names)) && (own.length > 1 || /[ \d]/.test(own[0])))
  );
}
