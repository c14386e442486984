import { type Catalogue, messagesOf } from "../catalogue.ts";
import { peopleCount, quote, someOf } from "../words.ts";

const EFFECTS = {
  withdrawn: "be withdrawn",
  restored: "no longer be withdrawn",
  replaced: "have their saved answer replaced",
};

export const IMPORT_ISSUES = {
  "people-affected": ({ how, people }: { how: keyof typeof EFFECTS; people: string[] }) =>
    `${peopleCount(people.length)} will ${EFFECTS[how]}: ${someOf(people, 10)}.`,
  "person-not-storable": ({ person, longest }: { person: string; longest: number }) =>
    `The id, name and address of ${quote(person)} must each be one line of at most ${longest} characters.`,
  "person-id-taken": ({ person }: { person: string }) => `${quote(person)} is in this round already.`,
  "item-id-taken": ({ item }: { item: string }) =>
    `${quote(item)} is or was the id of another item. If the two are one, merge them.`,
  "merge-with-itself": (_: object) => "Choose two different ones to merge.",
  "merge-drops-answer": ({ person }: { person: string }) =>
    `Both have answered. The later answer counts, and that of ${quote(person)} will be deleted.`,
  "merge-drops-seat": ({ person, item }: { person: string; item: string }) =>
    `Both have a published place. That of ${quote(person)}, on ${quote(item)}, will be given up.`,
  "nothing-to-undo": (_: object) =>
    "There is no import to undo. Only the last can be, and not after a deletion, a merge or a corrected id.",
  "later-import": (_: object) => "There has been another import since, and only the last can be undone.",
  "undo-id-taken": (_: object) => "The import cannot be undone, since an id that it changed is now somebody else's.",
  "import-overtaken": (_: object) => "The round kept changing while the file was read. Nothing was saved: try again.",
} satisfies Catalogue;

export const importIssue = /* @__PURE__ */ messagesOf(IMPORT_ISSUES);
