// Each kind of file, read and laid over a round's lists.
import { pairsAmong } from "../../formats/merge/pairs.ts";
import { describeItem } from "../../formats/merge/records.ts";
import type { Source } from "../../formats/options.ts";
import { readRecords } from "../../formats/read-sides.ts";
import { describeMember } from "../people/details.ts";
import type { Lists } from "../people/lists.ts";
import { GROUP_COLUMNS, ITEM_COLUMNS, PAIR_COLUMNS, PERSON_COLUMNS, tableOf } from "./columns.ts";
import { withGroups } from "./groups.ts";
import { withItems } from "./items.ts";
import { withPeople } from "./people.ts";
import { withPreferences } from "./preferences.ts";
import type { Importing, ImportKind, Proposal } from "./types.ts";

type Proposer = (lists: Lists, source: Source, importing: Importing) => Promise<Proposal | undefined>;

function pairProposer(kind: "pins" | "bans"): Proposer {
  return async ({ plan, people }, source, { options, replace, log }) => {
    const known = { person: people.map(describeMember), item: plan.items.map(describeItem) };
    const pairs = pairsAmong(await readRecords(kind, source, options, log), known, log);
    const kept = replace ? { ...plan, [kind]: [] } : plan;
    return { plan: kept, people, pairs: { [kind]: pairs }, table: tableOf(pairs, PAIR_COLUMNS) };
  };
}

export const PROPOSERS: Record<ImportKind, Proposer> = {
  async items({ plan, people }, source, importing) {
    const records = await readRecords("items", source, importing.options, importing.log);
    const { items, listed, renamed } = withItems(plan, records, importing);
    return { plan: { ...plan, items }, people, renamedItems: renamed, table: tableOf(listed, ITEM_COLUMNS) };
  },
  async groups({ plan, people }, source, importing) {
    const records = await readRecords("groups", source, importing.options, importing.log);
    const { groups, listed } = withGroups(plan.groups, records, importing);
    return { plan: { ...plan, groups }, people, table: tableOf(listed, GROUP_COLUMNS) };
  },
  async roster(lists, source, importing) {
    const records = await readRecords("roster", source, importing.options, importing.log);
    const { people, places } = withPeople(lists.people, records, importing);
    const listed = places.map((place) => people[place]);
    return { plan: lists.plan, people, listed: new Set(places), table: tableOf(listed, PERSON_COLUMNS) };
  },
  pins: pairProposer("pins"),
  bans: pairProposer("bans"),
  preferences: withPreferences,
};
