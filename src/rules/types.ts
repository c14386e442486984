import type { Verdict } from "../audit/verdict.ts";
import type { ControlOptions } from "../base/control.ts";
import type { Scale } from "../intensity/types.ts";
import type { Message } from "../messages/catalogue.ts";
import type { Assignment } from "../problem/document.ts";
import type { RuleDetails } from "./run/details.ts";
import type { RuleName } from "./table.ts";

export type { RuleName };

export interface AllocateOptions extends ControlOptions {
  /** The default is "efficient". */
  rule?: RuleName;
  /** Keys the lottery that breaks ties. The default is a digest of the problem. */
  seed?: string;
  /** An earlier assignment or result, from which as few people as possible are moved. */
  previous?: Assignment | { assignment: Assignment };
  /** With `previous`: passes freed seats on until no more can be, with nobody worse off for it. */
  moveUp?: boolean;
  /** An earlier round. Everybody seated in it keeps that seat, in this problem or not, and the others share the rest. */
  keep?: Assignment | { assignment: Assignment };
  /** Gives leftover seats to people on the roster who did not answer. */
  seatUnanswered?: boolean;
  /** For the rules that go by an order: everybody's id, first to last, in place of the lottery. */
  order?: readonly string[];
  /** For priority-swap: the allocation that it starts from. The default is "random-priority". */
  start?: "random-priority" | "probabilistic-serial";
}

export interface Move {
  person: string;
  from: string | null;
  to: string | null;
}

export interface Changes {
  /** People in both allocations whose item differs. */
  moves: Move[];
  added: string[];
  removed: string[];
  /** Present when the previous result came with a verdict. */
  verdictWorse?: boolean;
}

export interface Result extends Verdict, RuleDetails {
  /** The version of this format. */
  version: 1;
  rule: RuleName;
  seed: string;
  /** A fingerprint of the problem that was solved, by which a result is matched to its file. */
  digest: string;
  /** Present when it was not 1. */
  effort?: number;
  scale: Scale;
  /** Present where people have priority: the number of tiers. The verdict then goes by claims. */
  tiers?: number;
  /** In the order of the document's people, and then anybody else who is pinned or kept. */
  assignment: Assignment;
  /** With `keep`: those whose seat is from the earlier round. The verdict takes them as pinned. */
  kept?: string[];
  /** People on the roster who did not answer, with any leftover seat. They are outside the verdict. */
  unanswered?: Assignment;
  changes?: Changes;
  /** Every assumption made, in sentences. */
  notes: string[];
  /** The same, as codes and facts. Absent where there are none, and from results of release 0.1. */
  codedNotes?: Message[];
}

/** A result of ours, or anybody's allocation. */
export type SavedResult = { assignment: Assignment } & Partial<Result>;
