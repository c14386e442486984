// What a list of items does to a round's. An id is corrected where it can be, and never passes to another item.
import type { ItemRecord, ItemRecords } from "../../formats/extract/records.ts";
import { claimId, withId } from "../../formats/merge/former-ids.ts";
import { match } from "../../formats/merge/match.ts";
import { describeItem, describeItemRecord, withItemRecord, withStated } from "../../formats/merge/records.ts";
import { codeKey } from "../../formats/merge/traits.ts";
import { statedTies } from "../../intensity/ties.ts";
import { saidBy } from "../answers/save.ts";
import { itemIdsInUse } from "../people/corrections.ts";
import type { Lists } from "../people/lists.ts";
import type { RoundItem } from "../state.ts";
import type { Importing } from "./types.ts";

function isAmong(name: string | null | undefined, names: readonly (string | undefined)[]): boolean {
  return Boolean(name) && names.some((each) => each && codeKey(each) === codeKey(name as string));
}

/** Whether the record calls the item by a name that is no better than its id. */
function keepsId({ id, label, aliases = [], formerIds = [] }: RoundItem, record: ItemRecord): boolean {
  return isAmong(record.code, [id]) || isAmong(record.id, [id, label, ...aliases, ...formerIds]);
}

function withRecord(item: RoundItem, record: ItemRecord, isCounter: boolean, isIdRefused: boolean): RoundItem {
  const { id, formerIds = [] } = item;
  // An item that a survey gave only by its code takes its title from the list.
  const isTitle = !isCounter && isAmong(record.code, [id]) && !isAmong(record.id, [id, ...formerIds]);
  const title = record.title === undefined && isTitle ? record.id : record.title;
  const aliases = [record.code, ...record.aliases].filter((name): name is string => !!name && name !== record.id);
  const others = aliases.filter((name) => name !== id);
  return withStated(withItemRecord(item, { ...record, title: isAmong(title, [id]) ? null : title }), {
    aliases: aliases.length === 0 ? undefined : others.length > 0 ? others : null,
    code: (isCounter || isIdRefused) && !isAmong(record.id, [id]) ? record.id : record.id === id ? null : undefined,
  });
}

/** The round's items, those among them that the list names, and the ids that it corrects. */
export function withItems(
  { plan, people }: Lists,
  { file, records, isCounter }: ItemRecords,
  { log, options, replace }: Importing,
): { items: RoundItem[]; listed: RoundItem[]; renamed: Map<string, string> } {
  const isUnanswered = people.every(({ statement }) => statement === null);
  const matching = {
    kind: "item",
    file,
    decisions: options.match,
    isWhole: replace,
    isOfSameKind: () => true,
    isUnanswered: () => isUnanswered,
  } as const;
  const matches = match(records.map(describeItemRecord), plan.items.map(describeItem), matching, log);
  const taken = itemIdsInUse(plan);
  // Version 0.1 kept no record of a removed item, so only the lists that hold its number show that it is taken.
  if (isCounter) for (const person of people) for (const id of statedTies(saidBy(person)).flat()) taken.add(id);
  const renamed = new Map<string, string>();
  const removed = new Set(plan.removed);
  const removedAs = new Map(
    plan.removed?.flatMap((item) => [item.id, item.label ?? item.id].map((name) => [codeKey(name), item])),
  );

  /** One that was removed comes back under its id, and so returns to the lists that hold it. */
  function returning({ id, title }: ItemRecord): RoundItem | undefined {
    const byId = removedAs.get(codeKey(id));
    const former = (title && removedAs.get(codeKey(title))) || (title && byId?.label ? undefined : byId);
    return former && removed.delete(former)
      ? withStated<RoundItem>({ id: former.id }, { label: former.label })
      : undefined;
  }

  const listed = records.map((record, at) => {
    const known: RoundItem | undefined = plan.items[matches[at] ?? -1] ?? returning(record);
    if (!known) {
      const id = claimId(taken, [record.id, record.title]);
      return withRecord({ id }, record, isCounter, id !== record.id);
    }
    if (isCounter || keepsId(known, record)) return withRecord(known, record, isCounter, false);
    if (taken.has(record.id) || matches[at] === undefined) return withRecord(known, record, isCounter, true);
    renamed.set(known.id, claimId(taken, [record.id]));
    return withRecord(withId(known, record.id), record, isCounter, false);
  });
  if (replace) return { items: listed, listed, renamed };
  const updated = new Map(matches.map((index, at) => [index, listed[at]]));
  const given = new Set(records.map(({ id }) => id));
  const withoutLostCode = (item: RoundItem) =>
    given.has(item.code as string) ? withStated(item, { code: null }) : item;
  const known = plan.items.map((item, index) => updated.get(index) ?? withoutLostCode(item));
  return { items: [...known, ...listed.filter((_, at) => matches[at] === undefined)], listed, renamed };
}
