import { InputError } from "../base/errors.ts";
import { listOf, quote } from "../messages/words.ts";
import type { ReadIssue } from "./options.ts";

const MOST_ISSUES = 1000;
const MOST_NAMED = 6;

/** Gathers faults and assumptions, so that the user hears all of them at once. */
export class ReadingLog {
  readonly issues: ReadIssue[] = [];
  readonly notes: string[] = [];

  fault(issue: ReadIssue): void {
    if (this.issues.length < MOST_ISSUES) this.issues.push(issue);
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** Runs a step that may give up, and keeps its reasons. */
  async attempt<Value>(step: () => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const issue of error.issues) this.fault(issue);
      return undefined;
    }
  }

  throwIfFaulty(): void {
    if (this.issues.length > 0) throw new InputError(this.issues);
  }
}

/** For a fault past which a file cannot be read. */
export function giveUp(issue: ReadIssue): never {
  throw new InputError([issue]);
}

/** Runs a reader alone: its value and notes, or an InputError with all its faults. */
export async function withLog<Value extends object>(
  read: (log: ReadingLog) => Promise<Value | undefined>,
): Promise<Value & { notes: string[] }> {
  const log = new ReadingLog();
  const value = await log.attempt(() => read(log));
  log.throwIfFaulty();
  return { ...(value as Value), notes: log.notes };
}

/** The first few of some names, quoted. */
export function someOf(names: Iterable<string>, most = MOST_NAMED): string {
  return listOf(Array.from(names, quote), most);
}

/** "row 3" or "rows 3, 5 and 9". */
export function someRows(rows: readonly number[]): string {
  return `${rows.length === 1 ? "row" : "rows"} ${listOf(rows.map(String), MOST_NAMED)}`;
}
