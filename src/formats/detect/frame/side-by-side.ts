// The signs that a sheet holds several tables of people side by side.
import { allDistinct, countWhere, groupBy } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { columnsPart } from "../../layout/sheet-parts.ts";
import { looseKey } from "../../names.ts";
import type { ReadIssue } from "../../options.ts";
import { type Column, sampleOf, type Table } from "../../tables/table.ts";
import { splitBrackets } from "../../words/wording.ts";

const MOST_COLUMNS = 600;

/** A row of class names above the header becomes part of each title. */
const ownTitle = ({ title }: Column) => looseKey(splitBrackets(title)?.part ?? title);

function runsOf(columns: readonly Column[], startsRun: (column: Column, at: number) => boolean): Column[][] {
  let run = 0;
  return [
    ...groupBy(columns.entries(), ([at, column]) => (at > 0 && startsRun(column, at) ? ++run : run)).values(),
  ].map((entries) => entries.map(([, column]) => column));
}

/** Whether the runs are headed alike, and one of their first two columns names other people in each. */
function areTables(runs: readonly Column[][], table: Table): boolean {
  const [first] = runs;
  const isLikeFirst = (run: Column[]) =>
    run.length === first.length && run.every((column, at) => at === 0 || ownTitle(column) === ownTitle(first[at]));
  if (runs.length < 2 || first.length < 2 || !runs.every(isLikeFirst)) return false;
  return [0, 1].some((at) => {
    const names = runs.map((run) => sampleOf(table, run[at]));
    const others = new Set(runs.flatMap((run) => run.slice(at + 1).flatMap((column) => sampleOf(table, column))));
    const all = names.flat();
    return (
      at + 1 < first.length &&
      names.every((own) => own.length > 0 && (own.length > 5 || allDistinct(own))) &&
      5 * new Set(all).size > 4 * all.length &&
      5 * countWhere(all, (name) => others.has(name)) < all.length
    );
  });
}

export function askSideBySide(table: Table): ReadIssue | undefined {
  const { columns, file } = table;
  if (columns.length < 4 || columns.length > MOST_COLUMNS || table.isTurned) return undefined;
  const titles = columns.map(ownTitle);
  const runs = [
    runsOf(columns, ({ index }, at) => index > columns[at - 1].index + 1),
    runsOf(columns, (_, at) => titles[1] !== "" && titles[at + 1] === titles[1]),
  ].find((each) => areTables(each, table));
  if (!runs) return undefined;
  const parts = runs.map((run) => columnsPart(table, run[0].index, run[run.length - 1].index));
  const labels = ["all of them", ...parts.map((part) => `only ${part}`)];
  return doubt("people-beside", {
    file,
    row: table.header?.row,
    option: "sheet",
    choices: [parts.join("/"), ...parts],
    labels,
  });
}
