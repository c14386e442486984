// Finding a person or an item by one name for them, as a pin, a list of choices or a table of results gives it.
import { NameIndex } from "../names.ts";
import { isEmail } from "../tables/vocabulary.ts";
import { type Described, splitTitle, usernameIn } from "./traits.ts";

/** "Ada Okafor" for "Okafor, Ada", and the other way round, wherever the surname may start. */
function otherOrders(name: string): string[] {
  const halves = name.split(", ");
  if (halves.length > 1) return halves.length === 2 ? [`${halves[1]} ${halves[0]}`] : [];
  const words = name.split(" ");
  if (words.length > 5) return [];
  return words.slice(1).map((_, at) => `${words.slice(at + 1).join(" ")}, ${words.slice(0, at + 1).join(" ")}`);
}

function otherIdsOf({ aliases = [], formerIds = [], number }: Described): string[] {
  return [...aliases, ...formerIds, number].filter((id): id is string => Boolean(id));
}

/** Knows each person by their id, and by any other id, name, address or username that nobody shares. */
export function personFinder(people: readonly Described[]): NameIndex {
  const finder = new NameIndex(people.map(({ id }) => id));
  for (const person of people) {
    const { id, name, email } = person;
    for (const alias of [name, email, ...otherIdsOf(person), ...otherOrders(name || id)]) finder.alias(alias ?? "", id);
  }
  const usernames = people.flatMap((person) =>
    [person.id, person.email ?? "", ...otherIdsOf(person)]
      .filter(isEmail)
      .map((address) => [usernameIn(address), person.id])
      .filter(([username]) => finder.find(username) === undefined),
  );
  for (const [username, id] of usernames) finder.alias(username, id);
  return finder;
}

/** Knows each item by its id, its title, its codes, and the ways in which surveys write a code beside a title. */
export function itemFinder(items: readonly Described[]): NameIndex {
  const finder = new NameIndex(items.map(({ id }) => id));
  for (const item of items) {
    const { id, name } = item;
    const others = otherIdsOf(item);
    const parts = splitTitle(id);
    const pairs = [...others.map((code) => [code, id]), ...(name ? [[id, name]] : [])];
    const joined = pairs.flatMap(([code, title]) => [
      `${title} [${code}]`,
      `${title} (${code})`,
      ...[" - ", ": ", ". ", " "].map((sign) => code + sign + title),
    ]);
    for (const alias of [name, ...others, ...joined, parts?.code, parts?.title]) finder.alias(alias ?? "", id);
  }
  return finder;
}
