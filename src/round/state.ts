// A round as plain data. The rest of this folder says what may happen to it, and the server only loads and stores it.
import type { TableLayout } from "../formats/layout/types.ts";
import type { Language } from "../messages/languages.ts";
import type { GroupDocument, ItemDocument, PersonAndItem } from "../problem/document.ts";
import type { RuleName } from "../rules/types.ts";

/** A moment in UTC, such as 2030-03-01T16:00:00.000Z. */
export type Instant = string;

export const MOST_QUESTIONS = 50;
export const LONGEST_LIST = 100;

/** An open round counts as closed from its deadline on. */
export type Phase = "preparing" | "open" | "closed";

export interface DeadlineInput {
  /** As a `datetime-local` field gives it: 2030-03-01T17:00. */
  local: string;
  /** Such as Europe/Paris. */
  timeZone: string;
}

export interface Deadline extends DeadlineInput {
  at: Instant;
}

export interface RoundSettings {
  title: string;
  /** Plain text that participants see first. */
  instructions: string;
  rule: RuleName;
  /** The most questions that a person is asked. The default is 5. */
  questions: number;
  /** How many items everybody ranks, or all on offer to them if those are fewer. The default is 5. */
  listLength: number;
  /** Exempts everybody from `listLength` and allows ties. Short lists then win, so it is off by default. */
  freeLists: boolean;
  /** Gives leftover seats to people who did not answer. */
  seatUnanswered: boolean;
  /** Multiplies how long a search may go on. The default is 1. */
  effort: number;
  deadline: Deadline | null;
  /** Of participants' pages and mail. With null, the default, a page follows its browser. */
  language: Language | null;
  /** A list must draw on at least this many groups, such as supervisors, where it can. 0, the default, for no rule. */
  fewestGroups: number;
  /** Tells participants that their answers may be downloaded for research, without names. */
  research: boolean;
  /** Until the round opens, a supervisor's link takes proposals of items. */
  supervisorsPropose: boolean;
  /** Once it has closed, the link shows who listed their items, and lets them decline somebody. */
  supervisorsReview: boolean;
  /** After publication, the link shows their students. */
  supervisorsSeeResult: boolean;
}

export interface RoundItem extends ItemDocument {
  /** Other names by which an upload may know it, such as its code in a survey. */
  aliases?: string[];
  /** Its ids before a correction or a merge, which go on naming it in requests. */
  formerIds?: string[];
  /** What the latest list calls it, where that is another item's id. An id never passes from one item to another. */
  code?: string;
}

/** What is handed out, and under which constraints. Pins and bans name a person's `id`. */
export interface Plan {
  items: RoundItem[];
  groups: GroupDocument[];
  pins: PersonAndItem[];
  bans: PersonAndItem[];
  /** Items that are gone, so that the lists that hold them can still name them. */
  removed?: Pick<RoundItem, "id" | "label">[];
  /** When each item came on offer, if that was after the round first opened. */
  arrivals?: { id: string; at: Instant }[];
  /** How the coordinator had files read, the latest first, to offer for the next ones. */
  layouts?: TableLayout[];
  /** From the start of a second round until its result is published. */
  secondRound?: SecondRound;
}

/** Those without a seat rank what still has room. */
interface SecondRound {
  /** 2 for the first of them. */
  number: number;
  since: Instant;
  /** The published seats, which stay as they are. */
  kept: PersonAndItem[];
}

export const EMPTY_PLAN: Plan = { items: [], groups: [], pins: [], bans: [] };

export interface Publication {
  run: number;
  at: Instant;
}

export interface RoundState {
  readonly seed: string;
  /** With the deadline taken into account. */
  readonly phase: Phase;
  /** It is closed only because its deadline has passed, so a later one opens it again. */
  readonly closedByDeadline: boolean;
  readonly settings: RoundSettings;
  /** Shared between requests: never change it in place. */
  readonly plan: Plan;
  readonly publication: Publication | null;
}

export interface RoundPerson {
  /** Permanent, unlike the id. */
  key: string;
  id: string;
  name: string;
  email: string;
  holds: string | null;
  /** Their tags and priority, and what else they are known by, as JSON: see people/details.ts. */
  standing: string | null;
  known: string | null;
  /** A `Statement` as JSON. Most requests need few of these, so each is parsed only where it is used. */
  statement: string | null;
}
