import type { PersonRecords } from "../../formats/extract/records.ts";
import { peopleAmong } from "../../formats/merge/listed.ts";
import { describeMember, packed, standingOf } from "../people/details.ts";
import { amended, type Member } from "../people/lists.ts";
import type { Importing } from "./types.ts";

/** Puts the people of a list in the first tier. Where there are several tiers already, they get one above those. */
export function withFirst(before: readonly Member[], list: PersonRecords, { options, replace, log }: Importing) {
  const first = peopleAmong(list, before.map(describeMember), options.match, log);
  const others = new Set(before.flatMap((person) => (first.has(person.id) ? [] : (standingOf(person).priority ?? []))));
  const shift = others.size > 1 && [...others].some((priority) => priority <= 1) ? 2 - Math.min(...others) : 0;
  const people = before.map((person) => {
    const standing = standingOf(person);
    const kept = replace || standing.priority === undefined ? undefined : standing.priority + shift;
    return amended(person, { standing: packed({ ...standing, priority: first.has(person.id) ? 1 : kept }) });
  });
  return { people, listed: people.filter(({ id }) => first.has(id)) };
}
