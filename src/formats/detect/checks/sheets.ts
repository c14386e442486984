// The sign that seats were invented: a sheet that went unread has a row for each item, with a small number in it.
import { countWhere } from "../../../base/collections.ts";
import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { aim } from "../../layout/hints.ts";
import { itemFinder } from "../../merge/finders.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";

const SAMPLE = { rows: 2000, columns: 12 };

function listsItems({ rows }: Sheet, items: readonly string[]): boolean {
  const some = rows.slice(0, SAMPLE.rows);
  const width = some.reduce((most, { length }) => Math.max(most, length), 0);
  const columns = Array.from({ length: width > SAMPLE.columns ? 0 : width }, (_, index) =>
    some.flatMap((row) => row[index]?.trim() || []),
  );
  const amounts = columns.filter((cells) => 2 * countWhere(cells, (cell) => /^\d{1,3}$/.test(cell)) > cells.length);
  return columns.some((cells) => {
    if (new Set(cells).size < cells.length || !amounts.some((other) => other !== cells)) return false;
    const listed = itemFinder(cells.map((id) => ({ id })));
    return (
      5 *
        countWhere(items, (item) =>
          [/^$/, /^.*? - /, /^.* - |^.*\[|\]$/g].some((question) => listed.find(item.replace(question, ""))),
        ) >=
      4 * items.length
    );
  });
}

/** Takes the sheets that were not used, and the items as the preferences name them. */
export function checkUnreadSheets(
  sheets: readonly Sheet[],
  items: readonly string[],
  file: string,
  log: ReadingLog,
): void {
  const sheet = items.length > 1 ? sheets.find((each) => listsItems(each, items))?.name : undefined;
  if (sheet === undefined || log.issues.some(({ code }) => code === "unclear-side-sheet")) return;
  const answers = { choices: [aim("items", sheet), aim("ignored", sheet)], labels: ["yes", "no"] };
  log.fault(sideIssue("unclear-side-sheet", { file, table: "items", sheet, option: "sheet", ...answers }));
}
