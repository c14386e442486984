import { InputError } from "../base/errors.ts";
import type { Message } from "../messages/catalogue.ts";
import { type Layout, TABLE_KINDS, type TableKind, type TableView } from "./layout/types.ts";
import type { ReadIssue } from "./options.ts";

const MOST_ISSUES = 1000;

/** Every assumption made: as the library words it, and with its facts, for another face to word. */
export interface Notes {
  notes: string[];
  codedNotes: Message[];
}

/** How the tables were read: to show, and to save for next time. */
export interface Shown {
  tables: TableView[];
  layout: Layout;
}

/** A reading that stopped, with the tables as far as they were understood, so that a user can correct them. */
export class ReadError extends InputError {
  readonly tables: TableView[];

  constructor(issues: readonly ReadIssue[], tables: TableView[]) {
    super(issues);
    this.tables = tables;
  }
}

/** Gathers faults and assumptions, so that the user hears all of them at once. */
export class ReadingLog {
  readonly issues: ReadIssue[] = [];
  readonly notes: Message[] = [];
  readonly tables = new Map<TableKind, TableView>();

  fault(issue: ReadIssue): void {
    if (this.issues.length < MOST_ISSUES) this.issues.push(issue);
  }

  note(note: Message): void {
    if (!this.notes.some(({ message }) => message === note.message)) this.notes.push(note);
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

  shown(): Shown {
    const tables = TABLE_KINDS.flatMap((kind) => this.tables.get(kind) ?? []);
    return { tables, layout: { version: 1, tables: tables.map(({ layout }) => layout) } };
  }

  throwIfFaulty(): void {
    if (this.issues.length > 0) throw new ReadError(this.issues, this.shown().tables);
  }
}

/** For a fault past which a file cannot be read. */
export function giveUp(issue: ReadIssue): never {
  throw new InputError([issue]);
}

/** Runs a reader alone: its value and notes, or an InputError with all its faults. */
export async function withLog<Value extends object>(
  read: (log: ReadingLog) => Promise<Value | undefined>,
): Promise<Value & Notes & Shown> {
  const log = new ReadingLog();
  const value = await log.attempt(() => read(log));
  log.throwIfFaulty();
  return { ...(value as Value), notes: log.notes.map(({ message }) => message), codedNotes: log.notes, ...log.shown() };
}
