// What looks wrong in a round after an import, though nothing stops it being saved.
import { groupBy } from "../../base/collections.ts";
import { KeenerError } from "../../base/errors.ts";
import { nameKey } from "../../formats/merge/traits.ts";
import type { Message } from "../../messages/catalogue.ts";
import { importNote } from "../../messages/notes/imports.ts";
import { compile } from "../../problem/compile.ts";
import { idOf } from "../changes.ts";
import { toDocument } from "../draft/snapshot.ts";
import type { Lists } from "../people/lists.ts";
import { planWarnings } from "../warnings.ts";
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

const OF_ELIGIBILITY = new Set([
  "listed-not-open",
  "nothing-open",
  "tag-of-nobody",
  "nobody-has-tags",
  "pinned-not-open",
]);

/** Who listed what they may not have, who is left with nothing, and tags that nobody has. */
function aboutEligibility({ plan, people }: Lists): Message[] {
  const takingPart = people.filter(({ withdrawn }) => !withdrawn);
  if (takingPart.length === 0 || !plan.items.some(({ openTo }) => openTo?.length)) return [];
  const document = toDocument({
    plan: { ...plan, secondRound: undefined },
    people: takingPart,
    settings: { seed: "" },
  });
  try {
    return compile(document).codedNotes.filter(({ code }) => OF_ELIGIBILITY.has(code));
  } catch (error) {
    // A round that cannot be allocated yet says why when a draft is asked for.
    if (error instanceof KeenerError) return [];
    throw error;
  }
}

export function warningsAfter(kind: ImportKind, lists: Lists): Message[] {
  const roster = lists.people.filter(({ withdrawn }) => !withdrawn).map(({ id, name }) => ({ id, name }));
  const ofPeople = kind === "roster" || kind === "preferences";
  return [
    ...(kind === "items" ? aboutItems(lists) : ofPeople ? aboutPeople(lists) : []),
    ...(kind === "items" || kind === "pins" || ofPeople ? aboutEligibility(lists) : []),
    ...(ofPeople ? [] : (planWarnings(lists.plan, roster) as Message[])),
  ];
}
