// The signs that a number among ranks or ratings is a code for none.
import { cellIssue } from "../../../messages/issues/cells.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { cellNote } from "../../../messages/notes/cells.ts";
import type { Marks } from "../../extract/preferences/marks.ts";
import type { TableLayout } from "../../layout/types.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { areRanks } from "../../words/ordinals.ts";

const CODES = [-1, -9, -99, -999, 88, 98, 99, 100, 999, 1000, 9999];

/** A 0 among ranks would come first, though it nearly always means "not ranked". */
function refuseLowRanks(all: readonly Marks[], people: readonly Line[][], file: string, log: ReadingLog): void {
  if (all.every(({ values }) => areRanks(values.map((value) => value + 1)))) {
    log.note(cellNote("ranks-from-zero", {}));
    return;
  }
  all.forEach(({ items, values }, person) => {
    const at = values.findIndex((value) => value < 1);
    if (at < 0) return;
    const facts = { file, row: people[person][0].row, item: items[at], rank: values[at] };
    log.fault(cellIssue("rank-below-one", { ...facts, option: "unacceptable", choices: [String(values[at])] }));
  });
}

/** The two lowest and the two highest of the different numbers. */
function extremesOf(all: readonly Marks[]): number[] {
  let [low, nextLow, nextHigh, high] = [Infinity, Infinity, -Infinity, -Infinity];
  const take = (value: number) => {
    if (value < nextLow && value !== low) {
      nextLow = Math.max(value, low);
      low = Math.min(value, low);
    }
    if (value > nextHigh && value !== high) {
      nextHigh = Math.min(value, high);
      high = Math.max(value, high);
    }
  };
  for (const { values } of all) values.forEach(take);
  return [low, nextLow, nextHigh, high];
}

export function checkMarks(
  all: readonly Marks[],
  people: readonly Line[][],
  layout: TableLayout,
  log: ReadingLog,
): void {
  const { file, values, unacceptable, meanings = [] } = layout;
  const [low, nextLow, nextHigh, high] = extremesOf(all);
  if (values === "ranks" && low < 1) refuseLowRanks(all, people, file, log);
  if (values === "ratings" && low === 0 && unacceptable === undefined) log.note(cellNote("zero-is-acceptable", {}));
  const isFarAbove = high > 4 * nextHigh && nextHigh > Math.max(low, 1) && (high !== 100 || values === "ranks");
  const isFarBelow = values === "ratings" && nextLow > 0 && nextLow < high;
  const code = [...(isFarAbove ? [high] : []), ...(isFarBelow ? [low] : [])].find((number) => CODES.includes(number));
  if (code === undefined || meanings.some(({ cell }) => Number(cell) === code)) return;
  const { row } = people[all.findIndex((marks) => marks.values.includes(code))][0];
  const answers = { choices: [`${code}=nothing`, `${code}=itself`], labels: ["a blank", "a number like the others"] };
  log.fault(doubt("code-or-mark", { file, row, cell: String(code), option: "means", ...answers }));
}
