// A reading's questions, asked at a prompt.
import { ordersOf } from "../../base/collections.ts";
import { describeIssue } from "../../base/errors.ts";
import type { TableView } from "../../formats/layout/types.ts";
import type { ReadIssue } from "../../formats/options.ts";
import { wordedFor } from "../../messages/all.ts";
import { COMMAND, type Face } from "../../messages/faces.ts";
import { columnWords, ROLE_WORDS } from "../../messages/roles.ts";
import { oneLine, tableLines } from "../../messages/text.ts";
import type { Prompts } from "../ask/prompts.ts";

/** An option, and a value that answers a question. */
export interface Setting {
  option: NonNullable<ReadIssue["option"]>;
  value: string;
}

/** As on a page, the choices are controls, and need no words. */
const PROMPT: Face = { ...COMMAND, name: "page" };
const MOST_WORDS_ORDERED = 3;
const SPAN = /^(?:[A-Z]{1,3}|#\d+)(?:[:,](?:[A-Z]{1,3}|#\d+))+$/;
const SHOWN = { columns: 16, cells: 2, characters: 24 };

export function isQuestion({ option, choices = [] }: ReadIssue): boolean {
  return option !== undefined && choices.length > 0;
}

type Offer = Setting & { label: string };

/** A few words can be offered in every order. Of more, no one order is likely enough to be copied unread. */
function scaleOffers({ code, choices = [] }: ReadIssue): Offer[] {
  const orders = choices.length > MOST_WORDS_ORDERED ? [] : ordersOf(choices);
  const scales = orders.map((order): Offer => ({ option: "scale", value: asList(order), label: order.join(" over ") }));
  const asItems: Offer = { option: "values", value: "items", label: "cells that name items, the best first" };
  return code === "unordered-words" ? [...scales, asItems] : [];
}

/** The ways to answer with one setting. */
export function offersOf(issue: ReadIssue): Offer[] {
  const { code, option, choices = [], labels } = issue;
  if (!option) return [];
  if (option === "scale") return scaleOffers(issue);
  // Its choices are the sets of columns that hold the same names, and then each column, to pick from.
  if (code === "no-preferences")
    return choices.filter((value) => SPAN.test(value)).map((value) => ({ option, value, label: `columns ${value}` }));
  return choices.map((value, at) => ({ option, value, label: labels?.[at] ?? value }));
}

const cut = (text: string) =>
  oneLine(text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters - 1)}…` : text);

/** A line for each column that is read or in question: its header, its first cells and its role so far. */
function viewLines({ layout, rows }: TableView): string[] {
  const lines = layout.columns.map(({ column, header, role, rank }, at) => [
    column,
    cut(header),
    ...rows.slice(0, SHOWN.cells).map(({ cells }) => cut(cells[at])),
    role === "ignored" ? "" : `← ${role === "choice" ? `choice ${rank}` : ROLE_WORDS[role]}`,
  ]);
  const shown = lines.length > SHOWN.columns ? lines.filter((line) => line.at(-1)).slice(0, SHOWN.columns) : lines;
  const rest = lines.length - shown.length;
  return [layout.file, ...tableLines(shown), ...(rest > 0 ? [`… and ${rest} more columns`] : [])];
}

const asList = (words: readonly string[]) =>
  words.map((word) => (/[,"]/.test(word) ? `"${word.replaceAll('"', '""')}"` : word)).join();

async function askScale(words: readonly string[], prompts: Prompts): Promise<Setting[]> {
  const isScale = await prompts.choose(
    `The cells hold words, such as ${words.slice(0, 3).join(", ")}. What are they?`,
    [
      { value: true, label: "how much somebody wants the item that heads the column" },
      { value: false, label: "items, and the columns are choices, best first" },
    ],
  );
  if (!isScale) return [{ option: "values", value: "items" }];
  const order: string[] = [];
  while (order.length < words.length - 1) {
    const left = words.filter((word) => !order.includes(word)).map((word) => ({ value: word, label: word }));
    order.push(await prompts.choose(order.length === 0 ? "Which is the best?" : "And the next best?", left));
  }
  const worst = words.find((word) => !order.includes(word)) as string;
  const rulesOut = await prompts.choose(`May somebody be given an item that they marked "${worst}"?`, [
    { value: false, label: "yes, as a last resort" },
    { value: true, label: "no, it rules the item out" },
  ]);
  const scale: Setting = { option: "scale", value: asList([...order, worst]) };
  return rulesOut ? [scale, { option: "unacceptable", value: worst }] : [scale];
}

async function askColumns({ layout, rows }: TableView, prompts: Prompts): Promise<Setting[]> {
  const columns = layout.columns.map((column, at) => ({
    value: column.column,
    label: columnWords(column),
    hint: cut(rows[0]?.cells[at] ?? ""),
  }));
  const picked = await prompts.chooseSeveral("Which columns hold the preferences? (Space picks one.)", columns);
  return picked.length > 0 ? [{ option: "choiceColumns", value: picked.join() }] : [];
}

/** Gives no setting where the user finds that no answer fits. `view` is shown first, unless it has been. */
export async function ask(
  issue: ReadIssue,
  view: TableView | undefined,
  isNew: boolean,
  prompts: Prompts,
): Promise<Setting[]> {
  if (view && isNew) prompts.say(viewLines(view));
  if (issue.option === "scale") return askScale(issue.choices ?? [], prompts);
  if (issue.code === "no-preferences" && view) return askColumns(view, prompts);
  const offers = offersOf(issue).map(({ label, ...setting }) => ({ value: [setting], label }));
  return prompts.choose(describeIssue(wordedFor(PROMPT, issue)), [
    ...offers,
    { value: [], label: "something else: stop here" },
  ]);
}
