// The part of a round that imports, corrections and merges rewrite.
import type { Message } from "../../messages/catalogue.ts";
import type { Happening } from "../log.ts";
import type { Instant, Plan, RoundPerson } from "../state.ts";

export const LONGEST_NAME = 300;

/** What both databases store as it is. */
export const ONE_LINE = /^[^\p{Cc}\p{Cs}]*$/u;

export interface Member extends RoundPerson {
  exempt: 0 | 1;
  withdrawn: 0 | 1;
  answered_at: Instant | null;
  answered_by: "self" | "coordinator" | "upload" | null;
}

export interface Lists {
  plan: Plan;
  people: readonly Member[];
}

/** The lists after a change, and what else must follow it. People who did not change are the same objects. */
export interface Revision extends Lists {
  /** The present id for each former one. */
  renamedItems: ReadonlyMap<string, string>;
  /** What the coordinator should confirm first. */
  consequences: Message[];
  log: Happening[];
}

/** What a face supplies, since nothing here has a clock or draws lots. */
export interface Stamps {
  now: Instant;
  newKey(): string;
}

export function newMember(key: string, id: string): Member {
  const unanswered = { holds: null, statement: null, answered_at: null, answered_by: null };
  return { key, id, name: "", email: "", exempt: 0, withdrawn: 0, standing: null, known: null, ...unanswered };
}

/** The same object where nothing differs. */
export function amended(person: Member, fields: Partial<Member>): Member {
  const isSame = Object.entries(fields).every(([field, value]) => person[field as keyof Member] === value);
  return isSame ? person : { ...person, ...fields };
}
