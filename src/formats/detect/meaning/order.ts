// Whether cells that name items put the best first, the worst first, or none first.
import { cellIssue } from "../../../messages/issues/cells.ts";
import { cellNote } from "../../../messages/notes/cells.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp, type ReadingLog } from "../../reading-log.ts";
import { columnName, nameOfColumn } from "../../tables/table.ts";
import { climbs, runsWorstFirst } from "../../words/direction.ts";
import { asksForOrder } from "../../words/wording.ts";
import type { Choices, List, Pairs } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";

const ORDERS = { items: "the best first", reversed: "the worst first", ticks: "all equally good" };
type Order = keyof typeof ORDERS;

const isOrder = (values?: string): values is Order => values !== undefined && Object.hasOwn(ORDERS, values);

export function findOrder(
  block: Choices | List | Pairs,
  { table, isSurvey, given }: Form,
  { values }: ReadOptions,
  log: ReadingLog,
): Order {
  if (isOrder(values)) return values;
  if (values) log.note(cellNote("values-unused", { values, holds: "items" }));
  const saved = given.saved?.values;
  const { fields } = block;
  if (isOrder(saved) && fields[0].given) return saved;
  const header = columnName(fields[0]);
  const ask = (code: "seems-worst-first" | "ordered-or-ticked", choices: Order[]) => {
    const labels = choices.map((choice) => ORDERS[choice]);
    return giveUp(
      cellIssue(code, { file: table.file, row: table.header?.row, header, option: "values", choices, labels }),
    );
  };
  if (runsWorstFirst(fields[0].title) || climbs(fields.map(({ title }) => title)))
    ask("seems-worst-first", ["reversed", "items"]);
  if (block.shape === "choices") {
    const { ranks } = block;
    const afterHole = ranks.findIndex((rank, at) => rank > (ranks[at - 1] ?? 0) + 1);
    if (afterHole >= 0) log.note(cellNote("choice-column-missing", { header: columnName(fields[afterHole]) }));
    if (!block.isHeaded)
      log.note(
        cellNote("choices-assumed", {
          columns: fields.map((field) =>
            nameOfColumn(table.columns.find(({ index }) => index === field.index) ?? field),
          ),
        }),
      );
  } else if (block.shape === "list" && (block.isSure || asksForOrder(fields[0].title, isSurvey))) {
    log.note(cellNote("lists-assumed", { header }));
  } else ask("ordered-or-ticked", ["items", "ticks"]);
  return "items";
}
