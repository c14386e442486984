// What looks wrong in a round after an import, though nothing stops it being saved.
import { groupBy } from "../../base/collections.ts";
import { nameKey } from "../../formats/merge/traits.ts";
import type { Message } from "../../messages/catalogue.ts";
import { importNote } from "../../messages/notes/imports.ts";
import { idOf } from "../changes.ts";
import type { Lists } from "../people/lists.ts";
import type { ImportKind } from "./types.ts";

const MOST_LISTED = 50;

function sharing<Entry extends { id: string }>(
  code: "shared-address" | "shared-name" | "shared-title",
  entries: readonly Entry[],
  textOf: (entry: Entry) => string,
): Message[] {
  const alike = groupBy(entries, (entry) => nameKey(textOf(entry)) || undefined);
  const shared = [...alike.values()]
    .filter(({ length }) => length > 1)
    .slice(0, MOST_LISTED)
    .map((same) => ({ value: textOf(same[0]), ids: same.slice(0, MOST_LISTED).map(idOf) }));
  return shared.length > 0 ? [importNote(code, { shared })] : [];
}

function aboutItems({ plan: { items } }: Lists): Message[] {
  const unseated = items.filter(({ capacity }) => capacity === undefined).map(idOf);
  return [
    ...(unseated.length > 0 && unseated.length < items.length
      ? [importNote("items-unseated", { items: unseated })]
      : []),
    ...sharing("shared-title", items, ({ id, label }) => label || id),
  ];
}

function aboutPeople({ people }: Lists): Message[] {
  const takingPart = people.filter(({ withdrawn }) => !withdrawn);
  return [
    ...sharing("shared-address", takingPart, ({ email }) => email),
    ...sharing("shared-name", takingPart, ({ name }) => name),
  ];
}

export function warningsAfter(kind: ImportKind, lists: Lists): Message[] {
  if (kind === "items") return aboutItems(lists);
  return kind === "roster" || kind === "preferences" ? aboutPeople(lists) : [];
}
