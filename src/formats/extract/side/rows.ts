import { groupBy } from "../../../base/collections.ts";
import { LIMITS } from "../../../base/limits.ts";
import type { Place } from "../../../messages/catalogue.ts";
import { type AmountName, sideIssue } from "../../../messages/issues/side-tables.ts";
import { sideNote } from "../../../messages/notes/side-tables.ts";
import { aim, type Hints } from "../../layout/hints.ts";
import type { Role, TableLayout } from "../../layout/types.ts";
import { counterTest } from "../../merge/traits.ts";
import { giveUp, type ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { refuseOver } from "../../tables/limits.ts";
import { numberReader } from "../../tables/numbers.ts";
import { type Column, placeOf, type Table } from "../../tables/table.ts";

type Subject = "item" | "group" | "person";

/** A table's cells by the roles of their columns. */
export class Rows {
  readonly table: Table;
  readonly hints: Hints;
  readonly log: ReadingLog;
  readonly readNumber: ReturnType<typeof numberReader>;
  private readonly columns: Map<Role, Column[]>;

  constructor(table: Table, layout: TableLayout, hints: Hints, log: ReadingLog) {
    this.table = table;
    this.hints = hints;
    this.log = log;
    this.readNumber = numberReader(table);
    const roles = new Map(table.columns.map((column, at) => [column, layout.columns[at].role]));
    this.columns = groupBy(table.columns, (column) => roles.get(column));
  }

  of(role: Role): Column[] {
    return this.columns.get(role) ?? [];
  }

  /** The first column that has one of these roles. */
  required(...roles: Role[]): Column {
    const { file, header } = this.table;
    const [column] = roles.flatMap((role) => this.of(role));
    const missing = roles[0] === "person" || roles[0] === "item" ? (["person", "item"] as const) : [roles[0]];
    return (
      column ?? giveUp(sideIssue("column-missing", { file, row: header?.row, table: this.hints.kind, roles: missing }))
    );
  }

  filled({ cells }: Line, role: Role): string[] {
    return this.of(role)
      .map(({ index }) => cells[index])
      .filter(Boolean);
  }

  /** Undefined without such a column, and null for a blank. */
  text(line: Line, role: Role): string | null | undefined {
    return this.of(role).length > 0 ? (this.filled(line, role)[0] ?? null) : undefined;
  }

  /** From one column, or from a first and a last name. */
  name(line: Line): string | null | undefined {
    const halves = [this.text(line, "firstName"), this.text(line, "lastName")];
    const joined = halves.some((half) => half !== undefined) ? halves.filter(Boolean).join(" ") || null : undefined;
    return this.text(line, "name") ?? joined ?? this.text(line, "name");
  }

  /** A number from 0 up. Any other cell is reported. */
  amount(
    cell: string,
    line: Line,
    column: Column,
    facts: Place & { amount: AmountName; isWhole: boolean },
  ): number | undefined {
    const [, above, below] = (!facts.isWhole && /^(\d{1,6}) ?\/ ?([1-9]\d{0,5})$/.exec(cell)) || [];
    const number = above ? Number(above) / Number(below) : this.readNumber(cell);
    if (typeof number === "number" && number >= 0 && (!facts.isWhole || Number.isSafeInteger(number))) return number;
    const issue = typeof number === "object" && number.option ? number : sideIssue("bad-amount", { ...facts, cell });
    this.log.fault({ ...placeOf(this.table, line, column), ...issue });
    return undefined;
  }

  /** Each id with the lines that count for it: one, unless a group's limits are to be added up. */
  byId(
    subject: Subject,
    column: Column,
    idOf: (line: Line) => string,
    describe = (_: Line) => "",
  ): Map<string, Line[]> {
    const { table, hints, log } = this;
    const { file, lines } = table;
    refuseOver(
      subject === "person" ? LIMITS.people : LIMITS.items,
      lines.length,
      subject === "person" ? "people" : `${subject}s`,
      file,
    );
    if (lines.length === 0) giveUp(sideIssue("no-rows", { file, table: hints.kind }));
    const ways = ["first", "last", ...(subject === "group" ? (["sum"] as const) : [])] as const;
    const repeats = ways.find((way) => way === hints.repeats);
    const found = new Map<string, Line[]>();
    const repeated = new Set<string>();
    for (const line of lines) {
      const id = idOf(line);
      const earlier = found.get(id);
      if (id === "") log.fault(sideIssue("id-missing", { ...placeOf(table, line, column), of: subject }));
      else if (!earlier) found.set(id, [line]);
      else if (repeats) {
        repeated.add(id);
        if (repeats !== "first") earlier.splice(0, repeats === "last" ? 1 : 0, line);
      } else {
        const labels = [`the first row${describe(earlier[0])}`, `the last row${describe(line)}`, "their sum"];
        const answers = {
          option: "repeats",
          choices: ways.map((way) => aim(hints.kind, way)),
          labels: labels.slice(0, ways.length),
        } as const;
        log.fault(
          sideIssue("listed-twice", {
            ...placeOf(table, line, column),
            [subject]: id,
            id,
            earlierRow: earlier[0].row,
            ...answers,
          }),
        );
      }
    }
    if (repeats && repeated.size > 0)
      log.note(sideNote("repeats-settled", { table: hints.kind, ids: [...repeated], repeats }));
    return found;
  }
}

/** Whether ids only number the rows, though perhaps with gaps or full stops. */
export function isCounter(records: readonly { id: string }[]): boolean {
  return records.map(({ id }) => id).every(counterTest(records));
}
