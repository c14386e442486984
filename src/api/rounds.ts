import type { Issue } from "../base/errors.ts";
import type { LogKind } from "../round/log.ts";
import type { PersonDetails } from "../round/people/corrections.ts";
import type { SettingsInput } from "../round/settings.ts";
import type { Deadline, DeadlineInput, Phase, Plan, Publication, RoundSettings } from "../round/state.ts";
import type { Account } from "./accounts.ts";
import type { Instant } from "./http.ts";
import type { LastImport } from "./imports.ts";

export type { Forecast } from "../round/draft/forecast.ts";
export type { Deadline, DeadlineInput, Phase, Plan, Publication, RoundItem, RoundSettings } from "../round/state.ts";
export { LONGEST_LIST, MOST_QUESTIONS } from "../round/state.ts";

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
  /** Pins and minimums that no draft can meet. The reply to a change also has what that change means for answers. */
  warnings: Issue[];
  /** The import that can be undone. */
  lastImport: LastImport | null;
}

export type { SettingsInput };

export interface NewRound extends SettingsInput {
  title: string;
}

/** Whatever is given replaces what was there. */
export interface RoundChange extends SettingsInput, Partial<Pick<Plan, "items" | "groups" | "pins" | "bans">> {
  /** When given, the change is refused as `stale` unless this is the round's revision. */
  revision?: number;
  confirm?: boolean;
}

export interface RoundCopy {
  /** The default is that of the round that is copied. */
  title?: string;
}

export interface Opening {
  /** Needed when the present deadline has passed. */
  deadline?: DeadlineInput | null;
}

export type { RuleChoice } from "../rules/table.ts";

export interface PersonInput extends Omit<PersonDetails, "exempt" | "withdrawn"> {
  id: string;
}

export interface Person {
  /** Stands for the person in addresses, since an id may be any text. */
  key: string;
  id: string;
  /** Their ids before a correction or a merge, which go on naming them in requests. */
  formerIds: string[];
  /** Empty when not given, like `email`. */
  name: string;
  email: string;
  tags: string[];
  /** 1 comes first, and null last. */
  priority: number | null;
  /** May rank any number of items, with ties. */
  exempt: boolean;
  withdrawn: boolean;
  answeredAt: Instant | null;
  answeredBy: "self" | "coordinator" | "upload" | null;
  /** The items or rules changed after they answered, so their list no longer fits. It still counts. */
  needsReview: boolean;
  link: string;
}

export type PersonChange = PersonDetails;

export interface PersonMerge {
  /** The key of the entry that goes. Its id and its link pass to the one that stays. */
  other: string;
  /** Needed when an answer or a published place would be lost. */
  confirm?: boolean;
}

export interface ItemCorrection {
  item: string;
  /** The right id. The former one goes on naming the item in requests. */
  id: string;
}

export interface ItemMerge {
  /** The one that stays, with its own seats. */
  item: string;
  other: string;
}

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
  kind: LogKind;
  /** With the facts of its sentence as further fields. Entries that version 0.1 wrote have none. */
  code?: string;
  /** A sentence. It never names the person whom it is about. */
  message: string;
  person: { id: string; name: string } | null;
}
