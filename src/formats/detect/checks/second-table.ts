// The signs that one sheet holds two tables: the items beside or below the people.
import { allDistinct, countWhere, mostly, without } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { aim } from "../../layout/hints.ts";
import { roleAnswers } from "../../layout/questions.ts";
import { columnsPart, rowsPart } from "../../layout/sheet-parts.ts";
import { looseKey } from "../../names.ts";
import type { ReadIssue, ReadOptions } from "../../options.ts";
import type { Line } from "../../tables/header.ts";
import type { Table } from "../../tables/table.ts";
import { labelOf } from "../frame/footers.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";

const MOST_LINES = 2000;
const isSmallNumber = (cell = "") => /^\d{1,3}$/.test(cell);

/** The items as the preferences name them, where that needs no splitting. */
function itemKeys(block: Block): Set<string> {
  const names = block.shape === "grid" ? block.parts : block.fields.flatMap(({ sample }) => sample);
  return new Set(names.filter((name) => /\p{L}/u.test(name)).map(looseKey));
}

function askApart({ file }: Table, part: string, cells: readonly string[]): ReadIssue {
  const answers = { choices: [aim("items", part), aim("ignored", part)], labels: ["yes", "no"] };
  return doubt("items-apart", { file, cells: cells.slice(0, 3), option: "sheet", ...answers });
}

export function checkTableBeside(
  block: Block,
  { table, fields, catalogue, doubts }: Form,
  { capacity }: ReadOptions,
): void {
  if (block.shape === "pairs" || !table.header) return;
  const others = without(fields, block.fields).filter(({ given, kind }) => !given && kind !== "empty");
  if (catalogue || capacity !== undefined) return;
  const items = itemKeys(block);
  const lines = table.lines.slice(0, MOST_LINES);
  const list = others.find(({ sample, index }) => {
    const isList = sample.length > 2 && allDistinct(sample) && mostly(sample, (cell) => items.has(looseKey(cell)));
    const isApart = !fields.some((field) => field.index === index - 1);
    if (!isList || !(isApart || lines.at(-1)?.cells[index] === "")) return false;
    return others.some(
      (other) =>
        other.index > index && lines.every(({ cells }) => isSmallNumber(cells[other.index]) === (cells[index] !== "")),
    );
  });
  if (!list) return;
  // The list ends at the next gap.
  const last =
    fields.find(({ index }) => index >= list.index && !fields.some((next) => next.index === index + 1)) ?? list;
  const isApart =
    !table.origin && !table.isTurned && block.fields.every(({ index }) => index < list.index || index > last.index);
  doubts.unshift(
    isApart
      ? askApart(table, columnsPart(table, list.index, last.index), list.sample)
      : doubt("items-beside", roleAnswers("preferences", table, list, ["ignored"])),
  );
}

/** Takes the lines that would be read as people. */
export function checkTableBelow(
  block: Block,
  lines: readonly Line[],
  kept: ReadonlySet<number>,
  { table, doubts, catalogue }: Form,
): void {
  if (block.shape === "pairs") return;
  const items = itemKeys(block);
  const isItem = (line: Line) => items.has(looseKey(labelOf(line))) && line.cells.some(isSmallNumber);
  const from = lines.findLastIndex((line, at) => at > 2 && line.row > lines[at - 1].row + 1);
  const below = from < 0 ? [] : lines.slice(from, from + MOST_LINES);
  if (below.length < 2 || 2 * countWhere(below, isItem) <= below.length || lines.slice(0, 3).some(isItem)) return;
  if (kept.has(below[0].row)) return;
  const rows = `${below[0].row}-${below[below.length - 1].row}`;
  const answers = { choices: [rows, `${rows}=person`], labels: ["nobody's answers", "people"] };
  const cells = below.filter(isItem).slice(0, 3).map(labelOf);
  // Rows as long as the people's may be people's, where those choose each other.
  const isApart =
    !catalogue &&
    !table.origin &&
    !table.isTurned &&
    below.every(({ cells: own }) => countWhere(own, Boolean) <= Math.max(2, block.fields.length));
  doubts.unshift(
    isApart
      ? askApart(table, rowsPart(table, below[0].row, below[below.length - 1].row), cells)
      : doubt("items-below", { file: table.file, row: below[0].row, cells, option: "skipRows", ...answers }),
  );
}
