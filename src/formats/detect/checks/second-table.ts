// The signs that one sheet holds two tables: the items beside or below the people, or more people beside them.
import { allDistinct, countWhere, mostly, without } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { roleAnswers } from "../../layout/questions.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import type { Line } from "../../tables/header.ts";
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

export function checkTableBeside(
  block: Block,
  { table, fields, catalogue, doubts }: Form,
  { capacity }: ReadOptions,
): void {
  if (block.shape === "pairs" || !table.header) return;
  const ask = (code: "items-beside" | "people-beside", field: (typeof fields)[number]) =>
    doubts.push(doubt(code, roleAnswers("preferences", table, field, ["ignored"])));
  const others = without(fields, block.fields).filter(({ given, kind }) => !given && kind !== "empty");
  const again = others.find((field) => {
    const at = fields.indexOf(field);
    const isRepeat =
      field.title !== "" && at > 1 && field.title === fields[0].title && !block.fields.includes(fields[0]);
    return isRepeat && fields[at + 1]?.title === fields[1].title && field.sample[0] !== fields[0].sample[0];
  });
  if (again) ask("people-beside", again);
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
  if (list) ask("items-beside", list);
}

/** Takes the lines that would be read as people. */
export function checkTableBelow(block: Block, lines: readonly Line[], { table, doubts }: Form): void {
  if (block.shape === "pairs") return;
  const items = itemKeys(block);
  const isItem = (line: Line) => items.has(looseKey(labelOf(line))) && line.cells.some(isSmallNumber);
  const from = lines.findLastIndex((line, at) => at > 2 && line.row > lines[at - 1].row + 1);
  const below = from < 0 ? [] : lines.slice(from, from + MOST_LINES);
  if (below.length < 2 || 2 * countWhere(below, isItem) <= below.length || lines.slice(0, 3).some(isItem)) return;
  const answers = { choices: [below.map(({ row }) => row).join(), "none"], labels: ["nobody's answers", "people"] };
  const cells = below.filter(isItem).slice(0, 3).map(labelOf);
  doubts.unshift(doubt("items-below", { file: table.file, row: below[0].row, cells, option: "skipRows", ...answers }));
}
