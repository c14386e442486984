import type { Positions, Preference, Scale } from "../intensity/types.ts";
import type { Message } from "../messages/catalogue.ts";
import type { ColumnLimits, Edges, LimitTree } from "../solvers/model.ts";
import type { ProblemDocument, RosterEntry } from "./document.ts";

/** No item, no pin, or no level. */
export const NONE = -1;

export interface Person {
  readonly id: string;
  readonly name?: string;
  /** What they said, untouched by bans, pins and seats. */
  readonly preference: Preference;
  /** The index of each of `preference.items`. */
  readonly listed: Int32Array;
  readonly positions: Positions;
  readonly pin: number;
  /** Whether the pin is a seat kept from an earlier round. */
  readonly isKept: boolean;
  /** Their bans, and the items on their list that are not open to them. `isOpenTo` tells which is which. */
  readonly bans: ReadonlySet<number>;
  /** As `tagKey` spells them. */
  readonly tags: readonly string[];
  /** From 0, which comes first, to `Problem.tiers` − 1, with none left out. */
  readonly tier: number;
  readonly holds: number;
}

export interface Item {
  readonly id: string;
  readonly label?: string;
  readonly capacity: number;
  readonly min: number;
  readonly mayClose: boolean;
  /** As `tagKey` spells them. Empty when it is open to all. */
  readonly openTo: readonly string[];
}

/** In the user's units. `limits.groups` holds the same groups, in the same order, scaled to integers. */
export interface Group {
  readonly id: string;
  readonly capacity: number;
  readonly min: number;
  readonly members: readonly { readonly item: number; readonly load: number }[];
}

/**
 * What each person may be given: their list without bans and seatless items, or just their pin. A row is a person
 * and a column an item, best level first and then by index. A pin outside the list has the level after the last.
 */
export interface Options extends Edges {
  readonly level: Int32Array;
}

/**
 * A validated, indexed problem. People and items stand in the order of the seed's lottery, so any deterministic
 * algorithm breaks its ties fairly and cannot see the order of the user's rows.
 */
export interface Problem {
  readonly document: ProblemDocument;
  readonly seed: string;
  /** A fingerprint of what the problem means, worked out on first use. */
  readonly digest: string;
  readonly scale: Scale;
  /** How many tiers of priority there are. It is 1 without any. */
  readonly tiers: number;
  readonly people: readonly Person[];
  readonly items: readonly Item[];
  readonly groups: readonly Group[];
  /** From id to index. They iterate in the document's order, which is the order for output. */
  readonly personIndex: ReadonlyMap<string, number>;
  readonly itemIndex: ReadonlyMap<string, number>;
  readonly options: Options;
  readonly limits: ColumnLimits;
  readonly tree: LimitTree;
  /** On the roster without an answer. Those with a pin are also among `people`, with an empty list. Nobody who is kept is here. */
  readonly unanswered: readonly RosterEntry[];
  /** What was assumed, and what looks like a slip. */
  readonly codedNotes: readonly Message[];
  readonly notes: readonly string[];
}

/** The item of each person, or NONE. */
export type Allocation = Int32Array;

/** What a search ends with. "none" is a proof that there is nothing to find. */
export type Found = Allocation | "none" | "unknown";

/** The level at which a person listed an item, or NONE. It scans their list, so keep it out of hot loops. */
export function listedLevel(person: Person, item: number): number {
  const place = person.listed.indexOf(item);
  return place < 0 ? NONE : person.preference.levels[place];
}

/** The index in `options` of this person and item, or NONE when they may not be given it. It scans as well. */
export function optionOf({ options }: Problem, person: number, item: number): number {
  for (let option = options.start[person]; option < options.start[person + 1]; option++) {
    if (options.column[option] === item) return option;
  }
  return NONE;
}
