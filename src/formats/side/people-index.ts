import type { RosterEntry } from "../../problem/document.ts";
import { NameIndex } from "../names.ts";
import { isEmail } from "../tables/vocabulary.ts";

export type Named = RosterEntry & { aliases?: readonly (string | undefined)[] };

/** A department's lists often hold the username with which an address starts. */
export function usernameIn(address = ""): string | undefined {
  return isEmail(address) ? address.split("@")[0] : undefined;
}

/** "Ada Okafor" for "Okafor, Ada", and the other way round, wherever the surname may start. */
function otherOrders(name = ""): string[] {
  const halves = name.split(", ");
  if (halves.length > 1) return halves.length === 2 ? [`${halves[1]} ${halves[0]}`] : [];
  const words = name.split(" ");
  if (words.length > 5) return [];
  return words.slice(1).map((_, at) => `${words.slice(at + 1).join(" ")}, ${words.slice(0, at + 1).join(" ")}`);
}

/** Knows each person by their id, and by any name or address that nobody shares. */
export function peopleIndex(people: readonly Named[]): NameIndex {
  const index = new NameIndex(people.map(({ id }) => id));
  for (const { id, name, aliases = [] } of people) {
    for (const alias of [name, ...aliases, ...otherOrders(name ?? id)]) index.alias(alias, id);
  }
  const unclaimed = people.filter(({ id }) => index.find(usernameIn(id) ?? id) === undefined);
  for (const { id } of unclaimed) index.alias(usernameIn(id), id);
  return index;
}
