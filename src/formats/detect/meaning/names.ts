// What each name in the cells stands for: an item, another spelling of one, or no choice.
import { groupBy } from "../../../base/collections.ts";
import { LIMITS } from "../../../base/limits.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { cellNote } from "../../../messages/notes/cells.ts";
import type { Mentions } from "../../extract/preferences/mentions.ts";
import type { Meaning } from "../../layout/types.ts";
import { inNaturalOrder, looseKey, NameIndex } from "../../names.ts";
import type { ReadIssue, ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { refuseOver } from "../../tables/limits.ts";
import { placeOf } from "../../tables/table.ts";
import { isBroken, meansNoChoice } from "../../words/cells.ts";
import { namesJoinedIn } from "../../words/lists.ts";
import type { Form } from "../preferences/form.ts";
import { noChoiceTest, usageOf } from "./no-choice.ts";
import { alikeNames, type Likeness, likelyTypos, sameLetters } from "./spellings.ts";

/** "every name=itself" says that no name in doubt stands for no choice. */
const EVERY_NAME = "every name";

export interface Naming {
  items: NameIndex;
  /** The item of each of the mentions' names, or undefined where it stands for none. */
  named: (string | undefined)[];
  /** The names that do not simply stand for themselves. */
  meanings: Meaning[];
}

/** The spellings that some person lists together with the name that they resemble. */
function listedTogether(
  alike: readonly Likeness[],
  { named, starts }: Mentions,
  ids: readonly (string | undefined)[],
): Set<string> {
  const together = new Set<string>();
  const targets = new Map(alike.map(({ name, of }) => [name, of]));
  for (let person = 0; alike.length > 0 && person + 1 < starts.length; person++) {
    const own = named.slice(starts[person], starts[person + 1]).flatMap((name) => ids[name] ?? []);
    for (const same of groupBy(new Set(own), (name) => targets.get(name) ?? name).values()) {
      if (same.length > 1) for (const name of same) together.add(name);
    }
  }
  return together;
}

/** Joins the spellings of each item, where no list of items is given. It asks where it is not sure. */
function gather(
  mentions: Mentions,
  ids: (string | undefined)[],
  counts: readonly number[],
  isGiven: (name: string) => boolean,
  form: Form,
  log: ReadingLog,
) {
  const tally = () => {
    const totals = new Map<string, number>();
    for (const [at, id] of ids.entries()) if (id !== undefined) totals.set(id, (totals.get(id) ?? 0) + counts[at]);
    return totals;
  };
  const joined: Likeness[] = [];
  const join = (alike: readonly Likeness[]) => {
    const targets = new Map(alike.map(({ name, of }) => [name, of]));
    for (const [at, id = ""] of ids.entries()) {
      const target = targets.get(id);
      if (target !== undefined) ids[at] = targets.get(target) ?? target;
    }
    joined.push(...alike);
  };
  const same = sameLetters(tally());
  // Accents may be all that tells two words apart, which shows when somebody lists both.
  const accented = same.filter(({ name, of }) =>
    name.localeCompare(of, "en", { sensitivity: "accent", ignorePunctuation: true }),
  );
  const both = listedTogether(accented, mentions, ids);
  join(same.filter(({ name }) => !both.has(name)));
  refuseOver(LIMITS.items, tally().size, "items", form.table.file);
  const alike = alikeNames(tally()).filter(({ name }) => !isGiven(name));
  const together = listedTogether(alike, mentions, ids);
  const apart = alike.filter(({ name, of }) => !together.has(name) && !together.has(of));
  // Those who list two such names together show that the likeness means nothing.
  const isHabit = apart.length === alike.length;
  join(apart.filter(({ isClear }) => isClear && isHabit));
  for (const { name, of } of apart.filter(({ isClear }) => !(isClear && isHabit) && 2 * apart.length >= alike.length)) {
    const { line, column } = mentions.names[ids.indexOf(name)];
    const answers = { choices: [`${name}=${of}`, `${name}=itself`], labels: ["one item", "two items"] };
    log.fault(
      doubt("one-item-or-two", {
        ...placeOf(form.table, line, column),
        cell: name,
        other: of,
        option: "means",
        ...answers,
      }),
    );
  }
  const totals = tally();
  for (const [name, count] of totals) {
    const parts = isGiven(name) ? undefined : namesJoinedIn(name, (part) => (totals.get(part) ?? 0) > count);
    if (!parts || count > 2) continue;
    const { line, column } = mentions.names[ids.indexOf(name)];
    const answers = {
      choices: [...parts, "itself"].map((part) => `${name}=${part}`),
      labels: [...parts, "an item of its own"],
    };
    log.fault(
      doubt("several-in-one", { ...placeOf(form.table, line, column), cell: name, option: "means", ...answers }),
    );
  }
  const pairsOf = (some: readonly Likeness[]) => some.map(({ name, of }) => ({ name, of }));
  if (joined.length > 0) log.note(cellNote("spellings-joined", { spellings: pairsOf(joined) }));
  const typos = likelyTypos(tally()).filter(({ name }) => !isGiven(name));
  if (typos.length > 0) log.note(cellNote("perhaps-mistyped", { spellings: pairsOf(typos) }));
  return new NameIndex(inNaturalOrder(tally().keys()));
}

function askWhichIsNoChoice(names: Mentions["names"], { table }: Form): ReadIssue {
  const [{ text: cell, line, column }] = names;
  const place = { ...placeOf(table, line, column), option: "means" as const };
  const cells = names.map(({ text }) => text);
  const choices = [...cells.map((text) => `${text}=nothing`), `${cells.length > 1 ? EVERY_NAME : cell}=itself`];
  return cells.length > 1
    ? doubt("items-or-no-choice", { ...place, choices, labels: [...cells, "none: all are items"] })
    : doubt("item-or-no-choice", { ...place, cell, choices, labels: ["no choice", "an item"] });
}

/** `isOrdered` says that the order of the mentions is the order of preference. */
export function nameItems(
  mentions: Mentions,
  isOrdered: boolean,
  given: readonly Meaning[],
  form: Form,
  { unacceptable }: ReadOptions,
  log: ReadingLog,
): Naming {
  const { table, catalogue } = form;
  const said = new Map(given.map(({ cell, item }) => [looseKey(cell), item]));
  if (unacceptable !== undefined && !catalogue?.find(String(unacceptable)))
    said.set(looseKey(String(unacceptable)), null);
  const saidOf = (text: string) => (said.size > 0 ? said.get(looseKey(text)) : undefined);
  const isBlank = mentions.names.map(({ text }) =>
    saidOf(text) === undefined ? meansNoChoice(text) && !catalogue?.find(text) : saidOf(text) === null,
  );
  const usages = usageOf(mentions, isBlank);
  const judge = noChoiceTest(usages, mentions, form);
  const unsure: Mentions["names"] = [];
  const ids = mentions.names.map(({ text, line, column }, at) => {
    const name = saidOf(text) ?? text;
    const listed = catalogue?.find(name);
    if (listed !== undefined || isBlank[at]) return isBlank[at] ? undefined : listed;
    const standing = isOrdered && saidOf(text) === undefined ? judge(usages[at]) : "item";
    const place = { ...placeOf(table, line, column), cell: text, option: "means" as const };
    if (standing === "nothing") isBlank[at] = true;
    else if (catalogue || isBroken(name)) {
      const unknown = (catalogue ?? new NameIndex([])).unknown("item", name);
      const { suggestion } = unknown;
      const offers = suggestion === undefined ? [] : [suggestion];
      const answers = {
        choices: [...offers, "nothing"].map((offer) => `${text}=${offer}`),
        labels: [...offers, "no choice"],
      };
      log.fault({ ...unknown, ...place, ...answers });
    } else {
      if (standing === "unsure") unsure.push(mentions.names[at]);
      return name;
    }
    return undefined;
  });
  const areItems = said.has(EVERY_NAME);
  if (!areItems && unsure.length > 0) log.fault(askWhichIsNoChoice(unsure, form));
  const counts = usages.map(({ count }) => count);
  const items = catalogue ?? gather(mentions, ids, counts, (name) => saidOf(name) !== undefined, form, log);
  const blanks = mentions.names.filter((_, at) => isBlank[at]).map(({ text }) => text);
  if (blanks.length > 0) log.note(cellNote("read-as-no-choice", { cells: blanks }));
  const found = mentions.names.flatMap(({ text: cell }, at): Meaning[] =>
    saidOf(cell) === undefined && (isBlank[at] || (!catalogue && (ids[at] ?? cell) !== cell))
      ? [{ cell, item: ids[at] ?? null, evidence: "cells" }]
      : [],
  );
  // A saved layout vouches for these names alone, and not for next term's.
  const vouched = (areItems ? unsure : []).map(({ text }): Meaning => ({ cell: text, item: text, evidence: "given" }));
  return { items, named: ids, meanings: [...given.filter(({ cell }) => cell !== EVERY_NAME), ...vouched, ...found] };
}
