// A quiz may give each person its questions in another order. Its download then has a block for each place.
import { allDistinct, groupBy, ordersOf } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { spanOf } from "../../layout/questions.ts";
import type { Table } from "../../tables/table.ts";
import { placesBySigns } from "../../words/counting-signs.ts";
import { choicePhrase, numbering, numbersIn } from "../../words/ordinals.ts";
import { shuffledWording } from "../preferences/answer-blocks.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";

const MOST_ORDERS = 24;

/** The table with a block for each question, if it was shuffled and everybody had the same questions. */
export function unshuffled({ table, fields }: Form): Table | undefined {
  const first = shuffledWording(fields);
  if (!first) return undefined;
  const families = groupBy(table.columns, ({ title }) => numbering(title)?.stem);
  const wordings = families.get(numbering(first.title)?.stem ?? "") ?? [];
  const blocks = [...families.values()].filter(({ length }) => length === wordings.length);
  const askedOf = (cells: readonly string[]) => wordings.map(({ index }) => cells[index]);
  const rankOf = (question: string) => choicePhrase(question)?.rank ?? wordings.length + 1;
  const questions = [...new Set(table.lines.flatMap(({ cells }) => askedOf(cells)))]
    .filter(Boolean)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const isRegular = table.lines.every(({ cells }) => allDistinct(askedOf(cells).filter(Boolean)));
  if (questions.length !== wordings.length || !isRegular) return undefined;
  const lines = table.lines.map(({ row, cells }) => {
    const [asked, sorted] = [askedOf(cells), [...cells]];
    for (const [to, question] of questions.entries()) {
      const from = asked.indexOf(question);
      for (const block of blocks) sorted[block[to].index] = from < 0 ? "" : cells[block[from].index];
    }
    return { row, cells: sorted };
  });
  return { ...table, lines };
}

/** Where the columns stand says nothing now, so only their wording or the user can order the choices. */
export function checkUnshuffledOrder(block: Block | undefined, { table, doubts }: Form): void {
  if (block?.shape !== "choices" || block.isHeaded) return;
  const titles = block.fields.map(({ title }) => title);
  if (titles.length < 2 || numbersIn(titles) || placesBySigns(titles)) return;
  const orders = ordersOf(block.fields, MOST_ORDERS);
  const choices = orders.map((order) => order.map((field) => spanOf(table, [field])).join());
  const labels = orders.map((order) => order.map(({ title }) => `…${title.slice(-30)}`).join(" then "));
  doubts.push(doubt("shuffled-order", { file: table.file, option: "choiceColumns", choices, labels }));
}
