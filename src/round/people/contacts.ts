import { contactsAmong } from "../../formats/merge/document/contacts.ts";
import type { ContactDetails } from "../../formats/options.ts";
import type { RoundPerson } from "../state.ts";
import { knownOf } from "./details.ts";

/** Numbers and addresses for a result's tables. A draft knows people by the ids of its day, so each id is served. */
export function contactsOf(people: readonly Pick<RoundPerson, "id" | "email" | "known">[]): ContactDetails[] {
  const current = new Set(people.map(({ id }) => id));
  return contactsAmong(
    people.flatMap((person) => {
      const { formerIds = [], aliases = [], number } = knownOf(person);
      const ids = [person.id, ...formerIds.filter((id) => !current.has(id))];
      return ids.map((id) => ({ id, email: person.email, aliases: [person.id, number, ...aliases] }));
    }),
  );
}
