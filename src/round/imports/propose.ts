// Each kind of file, read and laid over a round's lists.

import type { SideKind } from "../../formats/layout/types.ts";
import { pairsAmong } from "../../formats/merge/pairs.ts";
import { describeItem } from "../../formats/merge/records.ts";
import type { Source } from "../../formats/options.ts";
import { type Context, mentionsAmong } from "../../formats/other-files.ts";
import { readRecords } from "../../formats/read-side-table.ts";
import { limitsOf, refuseOver } from "../../formats/tables/limits.ts";
import { describeMember, knownOf, standingOf } from "../people/details.ts";
import type { Lists } from "../people/lists.ts";
import { GROUP_COLUMNS, ITEM_COLUMNS, PAIR_COLUMNS, PERSON_COLUMNS, tableOf } from "./columns.ts";
import { withFirst } from "./first.ts";
import { withGroups } from "./groups.ts";
import { withItems } from "./items.ts";
import { withPeople } from "./people.ts";
import { withPreferences } from "./preferences.ts";
import type { Importing, ImportKind, Proposal } from "./types.ts";

type Proposer = (lists: Lists, source: Source, importing: Importing) => Promise<Proposal | undefined>;

/** What the round has already helps to tell a file's columns apart, as the other files do in the command. */
function contextOf({ plan, people }: Lists): Context {
  const among = <Entry>(entries: readonly Entry[], namesOf: (entry: Entry) => readonly string[]) =>
    entries.some((entry) => namesOf(entry).length > 0) ? mentionsAmong(() => entries.flatMap(namesOf)) : undefined;
  return {
    items: among(plan.items, ({ id, label = id, aliases = [] }) => [id, label, ...aliases]),
    people: among(people, (person) => [person.id, person.name, person.email, ...(knownOf(person).aliases ?? [])]),
    groups: among(plan.groups, ({ id }) => [id]),
    headcount: people.length || undefined,
    isOneByOne: true,
  };
}

function read<Kind extends SideKind>(kind: Kind, lists: Lists, source: Source, { options, log }: Importing) {
  const tags = new Set(
    kind === "items"
      ? lists.people.flatMap((person) => standingOf(person).tags ?? [])
      : lists.plan.items.flatMap(({ openTo = [] }) => openTo),
  );
  const context = { ...contextOf(lists), tags: tags.size > 0 ? mentionsAmong(() => tags) : undefined };
  return readRecords(kind, source, options, log, context);
}

function pairProposer(kind: "pins" | "bans"): Proposer {
  return async (lists, source, importing) => {
    const [{ plan, people }, { replace, log }] = [lists, importing];
    const known = { person: people.map(describeMember), item: plan.items.map(describeItem) };
    const pairs = pairsAmong(await read(kind, lists, source, importing), known, log);
    const kept = replace ? { ...plan, [kind]: [] } : plan;
    return { plan: kept, people, pairs: { [kind]: pairs }, table: tableOf(pairs, PAIR_COLUMNS) };
  };
}

export const PROPOSERS: Record<ImportKind, Proposer> = {
  async items(lists, source, importing) {
    const { plan, people } = lists;
    const records = await read("items", lists, source, importing);
    const { items, listed, renamed } = withItems(lists, records, importing);
    return { plan: { ...plan, items }, people, renamedItems: renamed, table: tableOf(listed, ITEM_COLUMNS) };
  },
  async groups(lists, source, importing) {
    const { plan, people } = lists;
    const records = await read("groups", lists, source, importing);
    const { groups, listed } = withGroups(plan.groups, records, importing);
    return { plan: { ...plan, groups }, people, table: tableOf(listed, GROUP_COLUMNS) };
  },
  async roster(lists, source, importing) {
    const records = await read("roster", lists, source, importing);
    refuseOver(limitsOf(source).people, records.records.length, "people", source.name);
    const { people, places } = withPeople(lists.people, records, importing);
    const listed = places.map((place) => people[place]);
    return { plan: lists.plan, people, listed: new Set(places), table: tableOf(listed, PERSON_COLUMNS) };
  },
  async first(lists, source, importing) {
    const { people, listed } = withFirst(lists.people, await read("first", lists, source, importing), importing);
    return { plan: lists.plan, people, table: tableOf(listed, PERSON_COLUMNS) };
  },
  pins: pairProposer("pins"),
  bans: pairProposer("bans"),
  preferences: withPreferences,
};
