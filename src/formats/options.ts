import type { Issue } from "../base/errors.ts";
import type { ItemDocument, RosterEntry } from "../problem/document.ts";
import type { Layout, TableKind } from "./layout/types.ts";
import type { SourceLimits } from "./tables/limits.ts";

/** The options that take one of a few words. */
export const OPTION_WORDS = {
  values: ["ranks", "ratings", "items", "reversed", "ticks"],
  unlisted: ["forbid", "last"],
  repeats: ["first", "last", "sum"],
  orientation: ["rows", "columns", "names-below", "names-beside"],
  dateOrder: ["dmy", "mdy"],
  blankGroup: ["above", "none"],
  decimal: ["point", "comma"],
} as const;

type WordFor<Option extends keyof typeof OPTION_WORDS> = (typeof OPTION_WORDS)[Option][number];

/** A file's name, for messages and as a hint of its format, and its content. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  /** Lower limits than keener's own, for a caller with less memory to spare. */
  limits?: Partial<SourceLimits>;
}

/** The e-mail address helps to match answers to people and never enters a problem document. */
export interface Contact extends RosterEntry {
  email?: string;
}

/** What a table of results shows of a person, and a problem document does not hold. */
export interface ContactDetails {
  /** As the problem has it. */
  id: string;
  /** A student number, where the id is something else. */
  number?: string;
  email?: string;
}

export interface AliasedItem extends ItemDocument {
  /** Other names for it, such as its code in a survey. They never enter a problem document. */
  aliases?: string[];
}

/** One value or several. Each is about the file being read, or about the table that its prefix names: "items:Sheet 2". */
type Aimed<Value extends string = string> = Value | `${TableKind}:${Value}` | readonly string[];

export interface TableOptions {
  /** Gives columns a role: "Lecturer=group", "H:M=choice", "items:C=capacity" or "none=capacity". */
  role?: Aimed;
  /** Says who a row is: "person:s9=s1" for somebody known as s1, "person:s9=" for somebody new. Likewise "item:…". */
  match?: string | readonly string[];
  /** An earlier reading's layout. Its columns are found again by their headers. */
  layout?: Layout;
  /** A workbook's sheet, by name or counted from 1. "7a/7b" joins two, and "F:H" or "20:30" is part of one. */
  sheet?: Aimed;
  /** The header's row, its two rows as in "3-4", or "none". */
  headerRow?: Aimed;
  /** Whether each person or item has a row or a column, or people wrote their names below or beside each item. */
  orientation?: Aimed<WordFor<"orientation">>;
  /** Which of a person's rows counts, where no time tells which is the latest. A group's limits can also be added up.
   * "Anna=last" speaks of one id, and "Anna=apart" makes a person of each row under it. */
  repeats?: Aimed<WordFor<"repeats"> | `${string}=${"first" | "last" | "apart"}`>;
  /** For text that is neither UTF-8 nor UTF-16, such as "windows-1250". */
  encoding?: string;
  /** The limit of each group that leaves its own blank: a number, or "none" for no limit. */
  blankLimit?: number | string;
  /** The group of an item that leaves its own blank: the one "above" it, or "none". */
  blankGroup?: WordFor<"blankGroup">;
  /** The decimal mark, where a number such as 1,250 leaves it open. */
  decimal?: WordFor<"decimal">;
  /** The column that names each person, by header or letter. */
  idColumn?: Aimed;
}

export interface ReadOptions extends TableOptions {
  /** A table, or the items themselves. */
  items?: Source | readonly (string | AliasedItem)[];
  groups?: Source;
  pins?: Source;
  bans?: Source;
  roster?: Source | readonly Contact[];
  /** A list of people who come before all others. */
  first?: Source;
  /** These three apply to every item that does not state its own. */
  capacity?: number;
  min?: number;
  mayClose?: boolean;
  /** What the cells hold: ranks (1 is best), ratings (high is best), or items: best first, worst first, or ticked as equals. */
  values?: WordFor<"values">;
  /** The words in a grid's cells, best first, as a list or separated by commas. */
  scale?: string | readonly string[];
  /** The number or word with which a person rules an item out. */
  unacceptable?: number | string;
  /** Whether an item that a person leaves out is unacceptable to them (the default) or their bottom level. */
  unlisted?: WordFor<"unlisted">;
  /** The columns that hold the preferences: headers, letters, ranges such as "H:M", or a question's first words. */
  choiceColumns?: string | readonly string[];
  /** What cells stand for: "99=nothing", "99=itself", or another spelling's item, as in "P1=P1 - Kites".
   * "/=tie" says that a sign joins equally good items. */
  means?: string | readonly string[];
  /** Rows that are nobody's answer, such as "2,40-42", or "none". "2=seats" reads a grid's seats from one, and "2=person" keeps one. */
  skipRows?: string | readonly string[];
  dateOrder?: WordFor<"dateOrder">;
}

/** An issue that an option would settle, so that a form can offer that option. */
export interface ReadIssue extends Issue {
  option?: keyof ReadOptions;
  /** The answers, the likeliest first, each a value for the option. For `scale` they are words to be put in order. */
  choices?: readonly string[];
  /** Each choice in words, where it does not explain itself. */
  labels?: readonly string[];
}
