import { mostly } from "../../../base/collections.ts";
import { identityNote } from "../../../messages/notes/identity.ts";
import { expand, type ProblemDocument, type RosterEntry } from "../../../problem/document.ts";
import type { PersonRecord, PersonRecords } from "../../extract/records.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { listsNothing, type StatedProblem } from "../../stated-problem.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import type { Decisions } from "../decisions.ts";
import { claimId } from "../former-ids.ts";
import { describePerson, withStated } from "../records.ts";
import { matchRespondents, respondentsOf } from "../respondents.ts";
import type { Described } from "../traits.ts";

/** A document, and every name by which a pin or a ban may know its people. */
interface Peopled {
  document: ProblemDocument;
  people: Described[];
}

/** Those who answered keep the id by which they did. The others get one of the same kind, where they have one. */
function rosterIds(
  records: readonly PersonRecord[],
  answered: readonly Described[],
  matches: readonly (number | undefined)[],
): string[] {
  const answeredAs = new Map(matches.map((index, at) => [index, answered[at].id]));
  const taken = new Set(answered.map(({ id }) => id));
  const byAddress = mostly(answered, ({ id }) => isEmail(id));
  return records.map(({ id, email, name }, index) => {
    const address = byAddress && !isEmail(id) ? email?.toLowerCase() : undefined;
    return answeredAs.get(index) ?? claimId(taken, address ? [address, id] : [id, email, name]);
  });
}

function withRecord<Entry extends RosterEntry>(entry: Entry, { id, name, tags, priority }: PersonRecord): Entry {
  const ownName = entry.name ?? (name && name !== id ? name : undefined);
  return withStated<RosterEntry>(entry, { name: ownName, tags, priority }) as Entry;
}

export function withRoster(
  document: ProblemDocument,
  stated: StatedProblem,
  list: PersonRecords | undefined,
  matching: { file: string; decisions?: Decisions },
  log: ReadingLog,
): Peopled {
  const answered = respondentsOf(stated);
  if (!list) {
    const everybody = [...(document.roster ?? []).map((entry) => expand<RosterEntry>(entry)), ...answered];
    const people = new Map<string, Described>();
    for (const person of everybody)
      people.set(person.id, { ...person, name: person.name ?? people.get(person.id)?.name });
    return { document, people: [...people.values()] };
  }
  const { records, isCounter } = list;
  const listed = records.map(describePerson);
  const matches = matchRespondents(stated, listed, matching, log, answered);
  const ids = rosterIds(records, answered, matches);
  const strangers = answered.filter((_, at) => matches[at] === undefined);
  if (strangers.length > 0) log.note(identityNote("not-on-roster", { people: strangers.map(({ id }) => id) }));

  const { refused } = stated;
  const people = document.people.flatMap((person, at) => {
    const index = matches[at];
    if (index === undefined) return person;
    // A form's blank row is no answer, and the roster still lists that person.
    return refused && listsNothing(person) && !refused.has(person.id) ? [] : withRecord(person, records[index]);
  });
  const roster = records
    .map((record, index) => withRecord({ id: ids[index] }, record))
    .map((entry) => (Object.keys(entry).length === 1 ? entry.id : entry));
  const answerOf = new Map(matches.map((index, at) => [index, answered[at]]));
  const described = listed.map(({ id, name, email, aliases = [] }, index): Described => {
    const own = answerOf.get(index);
    const others = [
      ...aliases,
      ...(own ? [own.email, ...(own.aliases ?? [])] : []),
      own?.name === name ? "" : own?.name,
    ];
    return {
      id: ids[index],
      name,
      email,
      ...(isCounter ? { aliases: others, number: id } : { aliases: [id, ...others] }),
    };
  });
  return { document: { ...document, people, roster }, people: [...described, ...strangers] };
}
