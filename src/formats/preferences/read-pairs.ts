import { groupBy } from "../../base/collections.ts";
import { quote } from "../../messages/words.ts";
import type { ReadOptions } from "../options.ts";
import type { ReadingLog } from "../reading-log.ts";
import type { Line } from "../tables/header.ts";
import { placeOf } from "../tables/table.ts";
import { anyOf, headerKey, ITEM_COLUMNS, kindIn } from "../tables/vocabulary.ts";
import type { Field, Form } from "./columns.ts";
import { gatherItems } from "./item-names.ts";
import {
  BLANK,
  findDirection,
  type Marks,
  markReader,
  REFUSED,
  refuseLowRanks,
  type Statements,
  statementsOf,
} from "./marks.ts";

/** A row for each person and item, as a database keeps preferences. */
export interface Pairs {
  item: Field;
  value: Field;
}

const VALUE = anyOf("rank(?:ing)? rating score points value utility preference priority choice position bid");

export function findPairs({ fields }: Form): Pairs | undefined {
  const open = fields.filter(({ role }) => !role);
  const item = open.find(({ title }) => /^(?:item|label|code|number)$/.test(kindIn(ITEM_COLUMNS, title) ?? ""));
  const value = open.find(({ title, kind }) => VALUE.test(headerKey(title)) && kind !== "text" && kind !== "empty");
  return item && value && open.length <= 4 ? { item, value } : undefined;
}

/** Takes each person's lines. */
export function readPairRows(
  pairs: Pairs,
  people: readonly Line[][],
  form: Form,
  options: ReadOptions,
  log: ReadingLog,
): Statements {
  const { table } = form;
  const reader = markReader(table, options);
  const uses = groupBy(people.flat(), ({ cells }) => cells[pairs.item.index] || undefined);
  const items =
    form.catalogue ?? gatherItems(new Map(Array.from(uses, ([name, lines]) => [name, lines.length])), table.file, log);
  const all = people.map((lines) => {
    const marks: Marks = { items: [], values: [], refused: [] };
    const rowOf = new Map<string, number>();
    for (const line of lines) {
      const name = line.cells[pairs.item.index];
      const item = items.find(name);
      const mark = reader.read(line.cells[pairs.value.index]);
      const place = placeOf(table, line, pairs.item);
      if (name === "" && mark === BLANK) continue;
      if (item === undefined) log.fault({ ...place, ...items.unknown("item", name) });
      else if (rowOf.has(item)) {
        log.fault({
          ...place,
          item,
          message: `This person and ${quote(item)} are also in row ${rowOf.get(item)}.`,
        });
      } else if (typeof mark === "number") {
        marks.items.push(item);
        marks.values.push(mark);
      } else if (mark === REFUSED) marks.refused.push(item);
      else if (mark !== BLANK) log.fault({ ...placeOf(table, line, pairs.value), ...mark });
      if (item !== undefined) rowOf.set(item, line.row);
    }
    return marks;
  });
  const direction = findDirection(
    all,
    { table, question: pairs.value.title, reader, itemCount: Infinity },
    options,
    log,
  );
  if (direction === "ranks")
    refuseLowRanks(
      all,
      people.map(([{ row }]) => row),
      table.file,
      log,
    );
  return statementsOf(all, direction, [...items.ids]);
}
