import { type Catalogue, messagesOf } from "../catalogue.ts";
import { listOf, quote, someOf } from "../words.ts";

type Shared = { shared: { value: string; ids: string[] }[] };

const sharing = (lead: string) => (facts: Shared) =>
  `${lead}: ${listOf(
    facts.shared.map(({ value, ids }) => `${quote(value)} (${someOf(ids, 3)})`),
    5,
  )}.`;

export const IMPORT_NOTES = {
  "groups-unlimited": ({ groups, limit }: { groups: string[]; limit: number }) =>
    `No limit is given for ${someOf(groups, 5)}, so it stands at ${limit} until you set one.`,
  "groups-respelt": ({ cells }: { cells: { cell: string; groups: string[] }[] }) =>
    `Among the groups, keener read ${listOf(
      cells.map(({ cell, groups }) => `${quote(cell)} as ${someOf(groups)}`),
      5,
    )}.`,
  "items-unseated": ({ items }: { items: string[] }) =>
    `No seats are given for ${someOf(items, 5)}, which will have 1 each until you set them.`,
  "items-renumbered": (_: object) =>
    "The items have been renumbered. Numbers and codes in this file were read as the latest list gives them.",
  "names-kept": ({ people }: { people: string[] }) =>
    `A blank cell clears no name, so the present one stays for ${someOf(people, 5)}.`,
  "pins-replaced": ({ people }: { people: string[] }) => `This replaces an earlier pin of ${someOf(people, 5)}.`,
  "settings-ignored": (_: object) => "The file's settings were ignored: the round has its own rule and seed.",
  "shared-address": sharing("Different people have the same address, so each could get the other's link"),
  "shared-name": sharing("Taken for different people, though they have the same name"),
  "shared-title": sharing("Different items have the same name, so participants cannot tell them apart"),
} satisfies Catalogue;

export const importNote = /* @__PURE__ */ messagesOf(IMPORT_NOTES);
