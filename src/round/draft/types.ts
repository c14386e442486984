import type { Finding } from "../../audit/verdict.ts";
import type { Assignment } from "../../problem/document.ts";
import type { GroupRoom, ItemRoom } from "../../problem/feasibility/room.ts";
import type { RuleName } from "../../rules/types.ts";

/** The choices that a draft tries out. They become the round's only if it is published. */
export interface Trial {
  rule?: RuleName;
  effort?: number;
  /** Each takes the place of that person's pin in the round. One without an item only lifts it. */
  pins: Assignment;
}

export interface Figures {
  paretoEfficient: Finding;
  intensityEfficient: Finding;
  inversions: number;
  /** How many got their 1st, 2nd … choice. */
  choices: number[];
  placed: number;
  /** People who answered and have no seat. */
  unplaced: number;
}

export interface Seat {
  /** The person's id. */
  person: string;
  name: string;
  item: string | null;
  label: string | null;
  /** 1 for a first choice. Null for no seat, or an item that they did not list. */
  choice: number | null;
  pinned: boolean;
  answered: boolean;
  /** Present for a seat from a second round, to whose list `choice` then refers. */
  round?: number;
}

export interface RuleComparison {
  /** What priority gave those who come first and cost the others, in sentences. Present where people have any. */
  priority?: string[];
  rules: (Figures & { rule: RuleName })[];
  /** Rules that cannot take this round, and why. */
  refused: { rule: RuleName; reason: string }[];
  /** What one rule gives without the answers to the questions. Null when nobody gave more than a ranking. */
  rankingsAlone: { rule: RuleName; moved: number; choices: number[]; unplaced: number; inversions: number } | null;
}

/** What changed from an earlier run: the cost of a pin, or the moves of a late change. */
export interface Difference {
  against: number;
  before: Figures;
  /** People in both runs whose item differs. */
  moves: { from: Seat; to: Seat }[];
  /** How many of those go from one seat to another. */
  moved: number;
  betterOff: number;
  worseOff: number;
  /** Ids of people in only one of the runs. */
  added: string[];
  removed: string[];
  /** The earlier seats of those who are still in the round and now have none. */
  unseated: Seat[];
}

export interface Room {
  items: ItemRoom[];
  groups: (GroupRoom & { capacity: number; min: number })[];
  /** Where one more seat would help, in sentences. Empty when everybody has their first choice. */
  advice: string[];
}

export interface Draft {
  /** The verdict in a plain sentence. */
  verdict: string;
  /** Present when it is not proved that nobody else could be placed: at most this many could. */
  mayPlaceMore?: number;
  /** Present when a search gave up, so that more effort may give a better draft or a proof. */
  gaveUp?: true;
  figures: Figures;
  seats: Seat[];
  notes: string[];
  /** Drafts that version 0.1 made have none. */
  room?: Room;
  comparison: RuleComparison | null;
}
