// Which item each column of a grid is about.
import { groupBy, mostly, without } from "../../../base/collections.ts";
import { range } from "../../../base/integers.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { roleChoice } from "../../layout/questions.ts";
import { looseKey, type NameIndex } from "../../names.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { columnLetters } from "../../tables/column-letters.ts";
import { areRanks } from "../../words/ordinals.ts";
import { splitBrackets } from "../../words/wording.ts";
import type { Grid } from "./block.ts";
import type { Field, Form } from "./form.ts";
import { sampleRows } from "./stock.ts";

const MOST_WORDS_SEARCHED = 20;

/** The known item that a column stands for: its header, its part of a question, or the longest name in a question. */
export function itemOfColumn(title: string, part: string, catalogue: NameIndex): string | undefined {
  const names = [
    title,
    part,
    splitBrackets(title)?.part,
    /[?:] [-–] (.+)$/.exec(title)?.[1],
    /^Q\d+_(\d+)$/.exec(title)?.[1],
  ];
  const direct = names.map((name) => name && catalogue.find(name)).find(Boolean);
  if (direct || (part === title && !title.includes("?"))) return direct || undefined;
  // A name may reach into the words that the headers share, but "Maps II" must not pass for "Maps".
  const words = title
    .split(/[ ?¿[\]"“”]+/)
    .filter(Boolean)
    .slice(-MOST_WORDS_SEARCHED);
  const needed = part === title ? "" : part;
  for (let length = words.length; length > 0; length--) {
    for (let first = 0; first + length <= words.length; first++) {
      const name = words.slice(first, first + length).join(" ");
      const found = name.includes(needed) && (needed || name.length > 2) && catalogue.find(name);
      if (found) return found;
    }
  }
  return undefined;
}

/** A program that meets a header twice tells the second apart: "Art.1", "Art2", "Art (2)". Nobody filled both. */
function withoutCopyMarks({ fields, parts }: Grid, { table: { lines } }: Form): string[] {
  const places = new Map(parts.map((part, at) => [looseKey(part), at] as const).reverse());
  return parts.map((part, at) => {
    const first = places.get(looseKey(part)) ?? at;
    const original = first < at ? first : places.get(looseKey(part.replace(/(?:[._ ]?[12]| ?\([12]\))$/, "")));
    if (original === undefined || original === at) return part;
    if (first < at) return parts[first];
    const isFilled = (each: number, row: number) => lines[row].cells[fields[each].index] !== "";
    if (lines.some((_, row) => isFilled(original, row) && isFilled(at, row))) return part;
    const [early, late] = [original, at].map((each) => [...lines.keys()].filter((row) => isFilled(each, row)));
    // Beside "P1", "P12" is far more likely the twelfth item.
    const isInTurn = early[early.length - 1] < late[0] && !/\d\d$/.test(part);
    const isSplit =
      Math.min(early.length, late.length) > 1 && (isInTurn || early.length + late.length === lines.length);
    return isSplit ? parts[original] : part;
  });
}

/**
 * Without a header, the items stand side by side in the order of their list. One that nobody chose leaves an empty
 * column, so that the run may start in several places, until the user names the item of one column.
 */
function itemsByPlace({ fields }: Grid, { table, catalogue, ...form }: Form): (string | undefined)[] | undefined {
  if (table.header || !catalogue) return undefined;
  const ids = [...catalogue.ids];
  const others = without(form.fields, fields).map(({ index }) => index);
  const starts = range(Math.max(0, table.lines[0].cells.length - ids.length + 1)).filter(
    (start) =>
      !others.some((index) => index >= start && index < start + ids.length) &&
      fields.every(({ index, given }) => !given?.item || catalogue.find(given.item) === ids[index - start]),
  );
  const isAnchored = fields.some(({ given }) => given?.item);
  if (starts.length === 0) return ids.length === fields.length && !isAnchored ? ids : undefined;
  const from = (start: number) => fields.map(({ index }) => ids[index - start]);
  const whole = starts.filter((start) => from(start).every(Boolean));
  // Rows of whole ranks show that every column is an item's.
  const likely =
    whole.length > 0 && mostly(sampleRows(table, fields), (row) => areRanks(row.map(Number))) ? whole : starts;
  return likely.length === 1 && (isAnchored || whole.length > 0) ? from(likely[0]) : undefined;
}

/** The item of each column, or undefined after a fault. */
export function itemsOfGrid(grid: Grid, form: Form, log: ReadingLog): (string | undefined)[] {
  const { table, catalogue } = form;
  const { fields } = grid;
  const placed = itemsByPlace(grid, form);
  if (placed && catalogue && !fields.every(({ given }) => given?.item))
    log.note(preferenceNote("items-in-listed-order", { items: [...catalogue.ids].slice(0, 20) }));
  const place = ({ index }: Field) => ({ file: table.file, row: table.header?.row, column: columnLetters(index) });
  const parts = withoutCopyMarks(grid, form);
  const items = fields.map(({ title, given }, at) => {
    if (placed) return placed[at];
    const part = given?.item ?? parts[at];
    return catalogue && part ? itemOfColumn(given?.item ?? title, part, catalogue) : part || undefined;
  });
  const taken = new Set(items);
  for (const [at, field] of fields.entries()) {
    if (items[at]) continue;
    const free = [...(catalogue?.ids ?? [])].filter((id) => !taken.has(id)).slice(0, 20);
    const { suggestion } = (parts[at] && catalogue?.unknown("item", parts[at])) || {};
    const offers = suggestion && free.includes(suggestion) ? [suggestion] : free;
    // Where columns outnumber the items, some are surely none.
    const none = fields.length > (catalogue?.ids.size ?? 0) && !table.header ? 0 : offers.length;
    const choices = offers.map((id) => `${roleChoice("preferences", table, field, "value")} ${id}`);
    const answers = {
      option: "role" as const,
      choices: choices.toSpliced(none, 0, roleChoice("preferences", table, field, "ignored")),
      labels: offers.toSpliced(none, 0, "no item on offer"),
    };
    log.fault(
      parts[at]
        ? preferenceIssue("column-of-unknown-item", { ...place(field), item: parts[at], suggestion, ...answers })
        : preferenceIssue("column-without-header", { ...place(field), ...answers }),
    );
  }
  if (grid.isSpread) return items;
  for (const [item, [first, ...others]] of groupBy(items.keys(), (at) => items[at])) {
    const twins = [first, ...others].map((at) => fields[at].index);
    const clashes = (cells: string[]) => new Set(twins.map((index) => cells[index]).filter(Boolean)).size > 1;
    if (others.length === 0) continue;
    if (!table.lines.some(({ cells }) => clashes(cells))) {
      log.note(preferenceNote("item-in-two-columns", { item, columns: twins.map(columnLetters) }));
      continue;
    }
    for (const at of others) {
      const choices = [at, first].map((each) => roleChoice("preferences", table, fields[each], "ignored"));
      log.fault(
        preferenceIssue("item-heads-two-columns", {
          ...place(fields[at]),
          item,
          other: place(fields[first]).column,
          option: "role",
          choices,
        }),
      );
      items[at] = undefined;
    }
  }
  return items;
}
