import { mostly } from "../../base/collections.ts";
import { expand, type PersonAndItem, type ProblemDocument, type RosterEntry } from "../../problem/document.ts";
import type { NameIndex } from "../names.ts";
import { type ReadingLog, someOf } from "../reading-log.ts";
import { listsNothing, type StatedProblem } from "../stated-problem.ts";
import { isEmail } from "../tables/vocabulary.ts";
import { catalogueOf } from "./items.ts";
import type { PairList, Roster } from "./people.ts";
import { type Named, peopleIndex, usernameIn } from "./people-index.ts";
import type { Sides } from "./read-sides.ts";

/** The roster, with each person under the id by which they answered. */
function matchRoster({ contacts }: Roster, people: readonly Named[], log: ReadingLog): Named[] {
  // Two people may share a name, so it serves only where it is the id of one side.
  const known = peopleIndex(
    people.map(({ id, name, aliases = [] }) => ({ id, aliases: aliases.filter((alias) => alias !== name) })),
  );
  const byName = peopleIndex(people);
  const byAddress = mostly(people, ({ id }) => isEmail(id));
  const withUsername = (address: string) =>
    [usernameIn(address)].find((username) => username && known.ids.has(username));
  const taken = new Set(contacts.map(({ id }) => id).filter((id) => known.ids.has(id)));
  const roster = contacts.map(({ id, name, email, aliases = [] }): Named => {
    const found =
      byName.find(id) ??
      [email, ...aliases, name].map((each) => each && known.find(each)).find(Boolean) ??
      withUsername(email ?? id);
    const isFree = found !== undefined && (found === id || !taken.has(found));
    if (isFree) taken.add(found);
    const address = byAddress && !isEmail(id) ? email?.toLowerCase() : undefined;
    return { id: isFree ? found : (address ?? id), name, aliases: [id, email, ...aliases] };
  });
  const strangers = people.map(({ id }) => id).filter((id) => !taken.has(id));
  if (strangers.length > 0) log.note(`Not on the roster, but taking part: ${someOf(strangers)}.`);
  return roster;
}

function withRoster(document: ProblemDocument, roster: readonly Named[], { refused }: StatedProblem): ProblemDocument {
  const names = new Map(roster.map(({ id, name }) => [id, name]));
  // A form's blank row is no answer, and the roster still lists that person.
  const people = document.people
    .filter((person) => !(refused && names.has(person.id) && listsNothing(person) && !refused.has(person.id)))
    .map((person) =>
      person.name === undefined && names.get(person.id) ? { ...person, name: names.get(person.id) } : person,
    );
  return { ...document, people, roster: Array.from(names, ([id, name]) => (name ? { id, name } : id)) };
}

function resolved({ file, pairs }: PairList, people: NameIndex, items: NameIndex, log: ReadingLog): PersonAndItem[] {
  return pairs.flatMap(({ row, ...named }) => {
    const [person, item] = [people.find(named.person), items.find(named.item)];
    if (person === undefined) log.fault({ file, row, ...people.unknown("person", named.person) });
    if (item === undefined) log.fault({ file, row, ...items.unknown("item", named.item) });
    return person === undefined || item === undefined ? [] : [{ person, item }];
  });
}

/** Applies the roster, the pins and the bans, which may know a person by their address or their name. */
export function applyPeople(
  given: ProblemDocument,
  stated: StatedProblem,
  sides: Sides,
  log: ReadingLog,
): ProblemDocument {
  if (!sides.roster && !sides.pins && !sides.bans) return given;
  const answered = given.people.map(({ id, name }, at) => ({ id, name, aliases: stated.aliasesOf?.(at) ?? [] }));
  const roster = sides.roster
    ? matchRoster(sides.roster, answered, log)
    : (given.roster ?? []).map((entry) => ({ ...expand<RosterEntry>(entry), aliases: [] }));
  const document = sides.roster ? withRoster(given, roster, stated) : { ...given };
  const people = peopleIndex([...answered, ...roster]);
  const aliases = new Map(sides.items?.entries.map((entry) => [entry.item.id, entry.aliases]));
  const items = catalogueOf({
    entries: given.items.map((item) => expand(item)).map((item) => ({ item, aliases: aliases.get(item.id) })),
  });
  for (const kind of ["pins", "bans"] as const) {
    const list = sides[kind];
    if (list) document[kind] = [...(given[kind] ?? []), ...resolved(list, people, items, log)];
  }
  return document;
}
