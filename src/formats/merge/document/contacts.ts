import type { ContactDetails } from "../../options.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import { counterTest, type Described, looksLikeCode } from "../traits.ts";

/** What the files say of people beyond their ids and names. Of two entries for one person, the later is the roster's. */
export function contactsAmong(people: readonly Described[]): ContactDetails[] {
  const contacts = new Map<string, ContactDetails>();
  const known = people.filter(
    ({ id, email, aliases }) => (email && email !== id) || aliases?.some((alias) => alias && alias !== id),
  );
  const isCount = counterTest(known.flatMap(({ aliases = [] }) => aliases.flatMap((id) => (id ? [{ id }] : []))));
  for (const { id, email, aliases = [] } of known) {
    const codes = aliases.filter(
      (code) => code && code !== id && looksLikeCode(code) && !isEmail(code) && !isCount(code),
    );
    // A student number is all digits where a username is not.
    const number = codes.find((code) => /^\d+$/.test(code ?? "")) ?? codes[0];
    const details = { ...(number && { number }), ...(email && email.toLowerCase() !== id.toLowerCase() && { email }) };
    if (Object.keys(details).length > 0) contacts.set(id, { id, ...contacts.get(id), ...details });
  }
  return [...contacts.values()];
}
