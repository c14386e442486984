import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { Face } from "../faces.ts";
import { inFull, type Shown } from "../issues/identity.ts";
import { listOf, someOf } from "../words.ts";

export const IDENTITY_NOTES = {
  "taken-as-same": ({ pairs, count }: { pairs: { entry: Shown; as: Shown }[]; count: number }) => {
    const named = pairs.map(({ entry, as }) => `${inFull(entry)} as ${inFull(as)}`);
    const rest = count > pairs.length ? [`${count - pairs.length} more`] : [];
    return `Taken for the same, though the names differ: ${listOf([...named, ...rest])}.`;
  },
  "not-on-roster": ({ people }: { people: string[] }) => `Not on the roster, but taking part: ${someOf(people)}.`,
  "items-not-listed": ({ items }: { items: string[] }) => `The list of items says nothing of ${someOf(items)}.`,
  "items-added": ({ items }: { items: string[] }) => `Added from the list of items: ${someOf(items)}.`,
  "items-in-no-group": ({ items }: { items: string[] }) =>
    `In no group, and so under no group's limit: ${someOf(items)}.`,
  "groups-without-limits": (_: object, face: Face) =>
    `The items' groups have no limits, since ${face.option("groups")} was not given.`,
  "capacity-unused": (_: object, face: Face) =>
    `Every item states its own capacity, so ${face.option("capacity")} was not used.`,
} satisfies Catalogue;

export const identityNote = /* @__PURE__ */ messagesOf(IDENTITY_NOTES);
