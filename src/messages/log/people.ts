import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { TableKind } from "../roles.ts";
import { quote } from "../words.ts";

const IMPORTS: Record<TableKind, string> = {
  items: "items",
  roster: "a roster",
  first: "those who come first",
  groups: "limits",
  pins: "pins",
  bans: "bans",
  preferences: "preferences",
};

type Renaming = { from: string; to: string };

export const PEOPLE_LOG = {
  "person-added": (_: object) => "Added this person.",
  "person-id-corrected": (_: object) => "Corrected this person's id.",
  "person-contact-changed": (_: object) => "Changed this person's name or address.",
  "person-standing-changed": (_: object) => "Changed this person's tags or priority.",
  "person-exempted": ({ is }: { is: boolean }) =>
    is ? "Exempted this person from the list's rules." : "Ended this person's exemption.",
  "person-withdrawn": ({ is }: { is: boolean }) => (is ? "Withdrew this person." : "Brought this person back."),
  "person-link-replaced": (_: object) => "Replaced this person's link.",
  "person-erased": (_: object) => "Deleted a person for good.",
  "people-merged": (_: object) => "Merged a second entry for this person into this one.",
  "people-uploaded": (facts: { of: TableKind; added: number; changed: number; removed: number }) =>
    `Uploaded ${IMPORTS[facts.of]}: ${facts.added} added, ${facts.changed} changed and ${facts.removed} withdrawn.`,
  "pairs-uploaded": ({ count }: { count: number }) => `Added or removed ${count} pins and bans by an upload.`,
  "item-id-corrected": ({ from, to }: Renaming) => `Corrected the id of ${quote(from)} to ${quote(to)}.`,
  "items-merged": ({ from, to }: Renaming) => `Merged ${quote(from)} into ${quote(to)}.`,
  "import-undone": ({ of }: { of: TableKind }) => `Undid the last import, of ${IMPORTS[of]}.`,
} satisfies Catalogue;

export const peopleLog = /* @__PURE__ */ messagesOf(PEOPLE_LOG);
