import type { Instant } from "../../api/http.ts";
import type { ImportKind } from "../../api/imports.ts";
import type { LogEntry, Person, Phase } from "../../api/rounds.ts";
import type { RunStatus } from "../../api/runs.ts";
import type { RuleName } from "../../rules/types.ts";
import type { MailTables } from "../mail/tables.ts";

/** SQLite has no booleans. */
export type Flag = 0 | 1;
type Json = string;

export function flag(value: boolean): Flag {
  return value ? 1 : 0;
}

export function fromNow(milliseconds: number): Instant {
  return new Date(Date.now() + milliseconds).toISOString();
}

export function now(): Instant {
  return fromNow(0);
}

export const DAY = 24 * 60 * 60 * 1000;

export interface Tables extends MailTables {
  migrations: { number: number };
  site: { name: "address" | "demo" | "health" | "sender" | "demo sender"; value: string };
  accounts: { id: string; email: string; name: string; password_hash: string; created_at: Instant };
  sessions: { token_hash: string; account_id: string; csrf: string; expires_at: Instant };
  attempts: { key: string; count: number; expires_at: Instant };
  /** One-time links. The account is the one that invited, or the one to reset. */
  tickets: {
    id: string;
    token_hash: string;
    kind: "setup" | "invitation" | "reset";
    account_id: string | null;
    round_id: string | null;
    expires_at: Instant;
  };
  rounds: {
    id: string;
    seed: string;
    /** As last set by hand: a deadline closes the round without writing to it. */
    phase: Phase;
    settings: Json;
    plan: Json;
    /** Drawn anew whenever the plan is written, so that a parsed copy can be kept under it. */
    plan_stamp: string;
    revision: number;
    /** Counts the coordinators' changes that make a run outdated. */
    changes: number;
    published_run: number | null;
    /** The run that was published before that one. */
    previous_run: number | null;
    published_at: Instant | null;
    created_at: Instant;
  };
  members: { round_id: string; account_id: string; is_owner: Flag };
  people: {
    key: string;
    round_id: string;
    position: number;
    id: string;
    name: string;
    email: string;
    token: string;
    exempt: Flag;
    withdrawn: Flag;
    holds: string | null;
    standing: Json | null;
    known: Json | null;
    statement: Json | null;
    /** Counts the changes to the statement. */
    saves: number;
    answered_at: Instant | null;
    answered_by: Person["answeredBy"];
  };
  /** The links of those who were merged into a person, which go on working. */
  further_links: { token: string; person_key: string };
  /** It may name anybody, so it is dropped when somebody is deleted. */
  last_imports: { round_id: string; kind: ImportKind; at: Instant; undo: Json };
  runs: {
    round_id: string;
    number: number;
    status: RunStatus;
    rule: RuleName;
    fewest_moves_from: number | null;
    started_at: Instant;
    started_by: string;
    /** When its server last showed that it was alive. */
    heartbeat_at: Instant;
    progress: Json | null;
    /** The round's counts of changes and saves when it started. */
    fingerprint: string;
    /** The verdict and the totals, which name nobody. */
    summary: Json | null;
    redacted: Flag;
    choices: Json | null;
    // These five may name anybody, so they are emptied when somebody is deleted.
    issues: Json | null;
    remarks: Json | null;
    document: Json | null;
    result: Json | null;
    comparison: Json | null;
  };
  /** Without an item, it lifts the round's pin. The item's id is that of its day. */
  trial_pins: { round_id: string; run: number; person_key: string; item: string | null };
  seats: { round_id: string; run: number; person_key: string; seat: Json; outcome: Json };
  /** How long the answer that was saved at this moment took. Only those who were told of research have one. */
  timings: { person_key: string; answered_at: Instant; seconds: Json };
  supervisors: { token: string; round_id: string; group_id: string };
  proposals: {
    id: string;
    round_id: string;
    group_id: string;
    item: string | null;
    wanted: Json;
    at: Instant;
    is_rejected: Flag;
  };
  /** Who asked for a ban. It stays when the coordinator removes the ban, so that both can see that. */
  declines: { id: string; round_id: string; group_id: string; person_key: string; item: string; at: Instant };
  log: {
    round_id: string;
    number: number;
    at: Instant;
    by: string;
    kind: LogEntry["kind"];
    /** Shown where `facts` has no code that this version knows. */
    message: string;
    facts: Json | null;
    person_key: string | null;
  };
}
