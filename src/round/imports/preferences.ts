// What uploaded preferences do to a round: they are read against its items, and then given to its people.
import type { PersonRecord } from "../../formats/extract/records.ts";
import { personFinder } from "../../formats/merge/finders.ts";
import { claimId } from "../../formats/merge/former-ids.ts";
import type { AliasedItem, Source } from "../../formats/options.ts";
import { readMerged } from "../../formats/read-problem.ts";
import { listsNothing } from "../../formats/stated-problem.ts";
import { importNote } from "../../messages/notes/imports.ts";
import { expand, type ItemDocument, type PersonAndItem, type RosterEntry } from "../../problem/document.ts";
import { describeMember } from "../people/details.ts";
import { amended, type Lists } from "../people/lists.ts";
import { renameStatement } from "../people/renaming.ts";
import type { RoundItem } from "../state.ts";
import { ANSWER_COLUMNS, tableOf } from "./columns.ts";
import { withPeople } from "./people.ts";
import type { Importing, Proposal } from "./types.ts";

/** The items as the latest list calls them, and the round's id for each that it calls otherwise. */
function catalogueOf(items: readonly RoundItem[]): { catalogue: AliasedItem[]; ids: Map<string, string> } {
  const codes = new Set(items.flatMap(({ code }) => code ?? []));
  const isRenumbered = items.some(({ id }) => codes.has(id));
  // The reader would want a limit for each group, and those stay as the round has them.
  const catalogue = items.map(({ groups, code, formerIds = [], aliases = [], ...item }) => ({
    ...item,
    id: isRenumbered ? (code ?? claimId(codes, [item.id, item.label])) : item.id,
    aliases: [...aliases, ...formerIds, code ?? [], code && isRenumbered ? item.id : []].flat(),
  }));
  const ids = new Map(catalogue.flatMap(({ id }, at) => (id === items[at].id ? [] : [[id, items[at].id]])));
  return { catalogue, ids };
}

function recordOf({ id, name, tags, priority }: RosterEntry): PersonRecord {
  return { id, name, tags: tags && [...tags], priority, aliases: [] };
}

function updated<Entry extends { id: string }>(before: readonly Entry[], given: readonly Entry[]): Entry[] {
  const entries = new Map(before.map((entry) => [entry.id, entry]));
  for (const entry of given) entries.set(entry.id, { ...entries.get(entry.id), ...entry });
  return [...entries.values()];
}

/** Undefined after a fault. */
export async function withPreferences(
  lists: Lists,
  source: Source,
  importing: Importing,
): Promise<Proposal | undefined> {
  const { options, log, stamps } = importing;
  const { catalogue, ids } = catalogueOf(lists.plan.items);
  const read = await readMerged(source, { ...options, ...(catalogue.length > 0 && { items: catalogue }) }, log);
  if (!read) return undefined;
  const { document, stated, sides } = read;
  if (document.settings) log.note(importNote("settings-ignored", {}));
  if (ids.size > 0) log.note(importNote("items-renumbered", {}));

  // A problem file or a workbook may bring its own roster.
  const file = source.name;
  const entries = stated.document.roster?.map((entry) => recordOf(expand<RosterEntry>(entry))) ?? [];
  const roster = withPeople(lists.people, sides.roster ?? { file, records: entries, isCounter: false }, importing);
  const respondents = stated.respondents ?? { file, records: stated.document.people.map(recordOf), isCounter: false };
  const { people, places } = withPeople(roster.people, respondents, importing, stated);

  const itemId = (id: string) => ids.get(id) ?? id;
  const answers = new Map(document.people.map((person) => [person.id, person]));
  const answered = stated.document.people.flatMap((given, at) => {
    const isBlankRow = stated.refused && listsNothing(given) && !stated.refused.has(given.id);
    if (isBlankRow) return [];
    const { ranking, gaps, answers: replies, ratings, choices, holds } = answers.get(given.id) ?? given;
    const said = { ranking, gaps, answers: replies, ratings, choices };
    const statement = JSON.stringify(ids.size > 0 ? renameStatement(said, ids) : said);
    const person = people[places[at]];
    const stamp = statement !== person.statement && { answered_at: stamps.now, answered_by: "upload" as const };
    people[places[at]] = amended(person, { statement, ...stamp, holds: holds ? itemId(holds) : person.holds });
    return people[places[at]];
  });

  const personIds = new Map(respondents.records.map(({ id }, at) => [id, people[places[at]].id]));
  const finder = document.pins || document.bans ? personFinder(people.map(describeMember)) : undefined;
  const inRound = (pairs: readonly PersonAndItem[] = []) =>
    pairs.map(({ person, item }) => ({
      person: personIds.get(person) ?? finder?.find(person) ?? person,
      item: itemId(item),
    }));
  const items = document.items
    .map((item) => expand<ItemDocument>(item))
    .map((item) => ({ ...item, id: itemId(item.id) }));
  return {
    plan: {
      ...lists.plan,
      items: updated(lists.plan.items, items),
      groups: updated(lists.plan.groups, document.groups ?? []),
    },
    pairs: { pins: inRound(document.pins), bans: inRound(document.bans) },
    people,
    listed: new Set([...roster.places, ...places]),
    table: tableOf(answered, ANSWER_COLUMNS),
  };
}
