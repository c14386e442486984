// A row for each person and item shows itself by its cells: both recur, but never together.

import { allDistinct, bestOf, countWhere, groupBy, mostly } from "../../../base/collections.ts";
import { askColumn } from "../../layout/questions.ts";
import type { ReadOptions } from "../../options.ts";
import { anyOf, headerKey, ITEM_COLUMNS, kindIn } from "../../tables/vocabulary.ts";
import { areRanks, choicePhrase, rankIn } from "../../words/ordinals.ts";
import { likenessToPeople } from "../../words/shapes.ts";
import type { Pairs } from "./block.ts";
import { type Field, type Form, setAside } from "./form.ts";
import { separatorOf } from "./lists.ts";
import { NAMING } from "./people.ts";
import { sampleRows, shareIn, stockOf } from "./stock.ts";
import { isValued } from "./value-columns.ts";

const VALUE = anyOf("rank(?:ing)? rating score points value utility preference priority choice position bid");
const MOST = { columns: 12, lines: 20_000 };

interface Reading {
  person: Field;
  item: Field;
  value?: Field;
  areRanks: boolean;
}

const isValueHeader = ({ title }: Field) => VALUE.test(headerKey(title));
const isItemHeader = ({ title }: Field) => /^(?:item|label|code|number)$/.test(kindIn(ITEM_COLUMNS, title) ?? "");

function pairsOf(item: Field, value?: Field): Pairs {
  return { shape: "pairs", fields: value ? [item, value] : [item], item, value, isSure: true };
}

/** The pairs that the user's roles or the headers name. */
export function namedPairs({ fields }: Form): Pairs | undefined {
  const open = fields.filter(({ about }) => !about);
  const givenAs = (role: string) => open.find(({ given }) => given?.role === role);
  const item = givenAs("item") ?? open.find((field) => !field.given && isItemHeader(field));
  const valued = open.filter((field) => field !== item && isValued(field));
  const value = givenAs("value") ?? valued.find((field) => !field.given && isValueHeader(field));
  if (item?.given) return pairsOf(item, value ?? (valued.length === 1 ? valued[0] : undefined));
  return item && value && open.length <= 4 ? pairsOf(item, value) : undefined;
}

/** Every way to take the columns as a person, an item and perhaps a value. */
function readingsOf(
  { table, fields, isSurvey }: Form,
  cellsOf: (field: Field) => string[],
  { repeats, values }: ReadOptions,
): Reading[] {
  const { length } = cellsOf(fields[0]);
  const kinds = new Map(fields.map((field) => [field, new Set(cellsOf(field)).size]));
  const kindsOf = (field: Field) => kinds.get(field) ?? 0;
  const kindsOfBoth = (one: Field, other: Field) => {
    const beside = cellsOf(other);
    return new Set(cellsOf(one).map((cell, at) => `${cell}\n${beside[at]}`)).size;
  };
  const recurring = fields.filter((field) => kindsOf(field) > 1 && 4 * kindsOf(field) <= 3 * length);
  // Whole lists recur too, where items are few.
  const mayBePeople = recurring.filter(
    ({ sample }) => (separatorOf(sample) ?? " ") === " " || likenessToPeople(sample) > 0,
  );
  const open = fields.filter(({ about, kind }) => !about && kind !== "empty");
  return mayBePeople.flatMap((person) =>
    open.flatMap((item): Reading[] => {
      if (item === person || item.about || (person.about && !NAMING.includes(person.about))) return [];
      const sharesStock = item.kind === "text" && shareIn(table, item, stockOf(table, [person])) > 0;
      if (sharesStock || kindsOfBoth(person, item) < length) return [];
      const follows = (field: Field) =>
        field === item ||
        field === person ||
        (!(fields.length === 3 && kindsOf(field) === 1) &&
          !(isValued(field) && isValueHeader(field)) &&
          (recurring.includes(item) ? [person, item] : [person]).some(
            (key) => kindsOfBoth(key, field) === kindsOf(key),
          ));
      const rest = open.filter(
        (field) =>
          (kindsOf(field) < length ||
            (values === "ratings" && fields.length === 3) ||
            field.sample.some((cell) => /\D/.test(cell))) &&
          !follows(field),
      );
      const recurs = recurring.includes(item);
      // Among many items, few need recur, so long as the table holds nothing else.
      if (!recurs && (fields.length > 3 || (item.kind !== "text" && person.kind !== "text") || rest.length === 0))
        return [];
      if (rest.length === 0)
        return length >= 2 * kindsOf(person) && !isSurvey && !repeats ? [{ person, item, areRanks: false }] : [];
      const owners = cellsOf(person);
      const rows = [...groupBy(owners.keys(), (at) => owners[at]).values()];
      return rest.filter(isValued).flatMap((value) => {
        const numbers = cellsOf(value).map((cell) => (value.kind === "ordinal" ? (rankIn(cell) ?? 0) : Number(cell)));
        const isWhole = 5 * countWhere(rows, (own) => areRanks(own.map((at) => numbers[at]))) >= 4 * rows.length;
        // Among the columns of a small grid, some three will pass by chance.
        const isTelling = isWhole && (length >= 20 || countWhere(rest, isValued) === 1);
        return isTelling || ((recurs || person.kind === "text") && rest.length === 1 && length >= 8)
          ? [{ person, item, value, areRanks: isWhole }]
          : [];
      });
    }),
  );
}

/** The pairs that the cells show, under any headers or none. It settles which column names the people. */
export function pairsByCells(form: Form, options: ReadOptions): Pairs | undefined {
  const { table, fields, catalogue } = form;
  if (
    fields.length > MOST.columns ||
    table.lines.length < 6 ||
    new Set(fields.flatMap(({ title }) => choicePhrase(title)?.rank ?? [])).size > 1 ||
    fields.some(({ given }) => given && /choice|list/.test(given.role))
  )
    return undefined;
  const lines = table.lines.slice(0, MOST.lines);
  const cells = new Map<Field, string[]>();
  const cellsOf = (field: Field) =>
    cells.get(field) ??
    (cells
      .set(
        field,
        lines.map((line) => line.cells[field.index]),
      )
      .get(field) as string[]);
  const namesEachRow = (field: Field) =>
    field.kind === "text" &&
    (!field.about || (field.about !== "id" && NAMING.includes(field.about))) &&
    4 * new Set(cellsOf(field)).size > 3 * lines.length;
  const numbers = fields.filter(({ kind, about }) => kind === "number" && !about);
  const isGrid = (columns: Field[]) =>
    columns.length > 1 && mostly(sampleRows(table, columns), (row) => areRanks(row.map(Number)));
  if (
    fields.slice(0, 3).some((field) => (fields.length > 3 || field.about) && namesEachRow(field)) ||
    isGrid(numbers) ||
    isGrid(numbers.slice(1))
  )
    return undefined;
  const changes = (field: Field, test: (cell: string, before: string) => boolean) =>
    countWhere(cellsOf(field).entries(), ([at, cell]) => at > 0 && test(cell, cellsOf(field)[at - 1]));
  const isGrouped = (field: Field) => changes(field, (cell, before) => cell !== before) < new Set(cellsOf(field)).size;
  const evidence = ({ person, item, value, areRanks }: Reading) =>
    (person.given?.role === "id" || item.given?.role === "item" || value?.given?.role === "value" ? 100 : 0) +
    (mostly(item.sample, (cell) => catalogue?.find(cell)) ? 8 : 0) +
    (areRanks && options.values !== "ratings" ? 6 : 0) +
    countWhere([person.about, isItemHeader(item), value && isValueHeader(value)], Boolean) * 4 +
    likenessToPeople(person.sample) -
    likenessToPeople(item.sample) +
    (isGrouped(person) ? 1 : 0) +
    (new Set(cellsOf(person)).size > new Set(cellsOf(item)).size ? 1 : 0) +
    (areRanks &&
    value &&
    2 * changes(value, (cell, before) => Number(cell) === Number(before) + 1) >=
      lines.length - new Set(cellsOf(person)).size + lines.length / 3
      ? 2
      : 0) +
    (item.kind === "text" ? 2 : 0) +
    (value ? 1 : 0);
  const readings = readingsOf(form, cellsOf, options)
    .filter(
      ({ person, item, areRanks }) => areRanks || person.kind === "text" || item.kind === "text" || isGrouped(person),
    )
    .map((reading) => ({ ...reading, weight: evidence(reading) }));
  const best = bestOf(readings, ({ weight }) => weight);
  if (!best) return undefined;
  const rivals = readings.filter(({ weight }) => weight + 2 > best.weight);
  const swapped = rivals.find(({ person }) => person === best.item) ?? rivals.find(({ item }) => item === best.value);
  if (swapped) form.doubts.push(askColumn("preferences", table, "item", [best.item, swapped.item]));
  // A header may look like a word for a person by chance.
  const outnumber = new Set(cellsOf(best.item)).size > 2 * new Set(cellsOf(best.person)).size;
  const looksSwapped =
    outnumber && isGrouped(best.item) && likenessToPeople(best.item.sample) > likenessToPeople(best.person.sample);
  if (!swapped && looksSwapped && !best.item.given && !best.person.given)
    form.doubts.push(askColumn("preferences", table, "item", [best.item, best.person]));
  if (!best.person.about) [best.person.about, best.person.evidence] = ["person", "cells"];
  // A database numbers its rows, and each would pass for a person.
  for (const field of fields)
    if (field.about && NAMING.includes(field.about) && !field.given && allDistinct(cellsOf(field))) setAside(field);
  return pairsOf(best.item, best.value);
}
