import type { GroupDocument, ItemDocument, PersonAndItem } from "../problem/document.ts";
import type { RuleName } from "../rules/types.ts";
import type { Account } from "./accounts.ts";
import type { Instant } from "./http.ts";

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
}

export interface RoundItem extends ItemDocument {
  /** Other names by which an upload may know it, such as its code in a survey. */
  aliases?: string[];
}

/** What is handed out, and under which constraints. Pins and bans name a person's `id`. */
export interface Plan {
  items: RoundItem[];
  groups: GroupDocument[];
  pins: PersonAndItem[];
  bans: PersonAndItem[];
}

export interface Publication {
  run: number;
  at: Instant;
}

export interface RoundSummary {
  id: string;
  title: string;
  phase: Phase;
  deadline: Deadline | null;
  createdAt: Instant;
  publication: Publication | null;
  /** `people` and `answered` leave out those who have withdrawn. */
  counts: { items: number; people: number; answered: number; withdrawn: number };
}

export interface Round extends RoundSummary, RoundSettings, Plan {
  /** Drawn when the round was made. It cannot be changed. */
  seed: string;
  /** Rises with each change to the settings or the plan. */
  revision: number;
  coordinators: (Account & { isOwner: boolean })[];
  /** Personal links would open only on the machine that the server runs on. */
  linksAreLocal: boolean;
}

export type SettingsInput = Partial<Omit<RoundSettings, "deadline">> & { deadline?: DeadlineInput | null };

export interface NewRound extends SettingsInput {
  title: string;
}

/** Whatever is given replaces what was there. */
export interface RoundChange extends SettingsInput, Partial<Plan> {
  /** When given, the change is refused as `stale` unless this is the round's revision. */
  revision?: number;
  confirm?: boolean;
}

export interface Opening {
  /** Needed when the present deadline has passed. */
  deadline?: DeadlineInput | null;
}

export interface RuleChoice {
  name: RuleName;
  summary: string;
  /** Whether a run with it can take `fewestMovesFrom`. */
  takesLateChanges: boolean;
  /** What only uploaded preferences can give it. */
  needs: "ratings" | "holdings" | null;
}

export interface PersonInput {
  id: string;
  name?: string;
  email?: string;
}

export interface Person {
  /** Stands for the person in addresses, since an id may be any text. */
  key: string;
  id: string;
  /** Empty when not given, like `email`. */
  name: string;
  email: string;
  /** May rank any number of items, with ties. */
  exempt: boolean;
  withdrawn: boolean;
  answeredAt: Instant | null;
  answeredBy: "self" | "coordinator" | "upload" | null;
  /** The items or rules changed after they answered, so their list no longer fits. It still counts. */
  needsReview: boolean;
  link: string;
}

export type PersonChange = Partial<Pick<Person, "name" | "email" | "exempt" | "withdrawn">>;

export interface Demand {
  item: string;
  label: string;
  seats: number;
  /** People with it in first place, alone or tied. */
  first: number;
  /** People with it anywhere on their list. */
  listed: number;
}

export interface LogEntry {
  at: Instant;
  /** The coordinator's name. */
  by: string;
  kind: "round" | "person" | "answer" | "run" | "publication";
  /** A sentence. It never names the person whom it is about. */
  message: string;
  person: { id: string; name: string } | null;
}
