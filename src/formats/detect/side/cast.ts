import { bestOf, mostly } from "../../../base/collections.ts";
import { remembered } from "../../../base/memo.ts";
import type { GivenRoles } from "../../layout/given-roles.ts";
import { askColumn, askRole } from "../../layout/questions.ts";
import type { Casting, Evidence, Role, TableKind } from "../../layout/types.ts";
import { counterTest } from "../../merge/traits.ts";
import type { ReadIssue } from "../../options.ts";
import { agreement, type Mentions } from "../../other-files.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import { type Column, sampleOf, type Table } from "../../tables/table.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import { saysSupervisor } from "../../words/side-headers.ts";

const SAMPLE = 500;

/** The roles of a table's columns while they are being worked out, and the questions that are left. */
export class Cast {
  readonly kind: TableKind;
  readonly table: Table;
  readonly castings: Map<number, Casting>;
  readonly questions: ReadIssue[] = [];
  /** A column's first filled cells. */
  readonly cells: (column: Column) => string[];
  private readonly absent: ReadonlySet<Role>;

  constructor(kind: TableKind, table: Table, { columns, absent }: GivenRoles) {
    this.kind = kind;
    this.table = table;
    this.castings = new Map(columns);
    this.absent = absent;
    this.cells = remembered((column) => sampleOf(table, column, SAMPLE));
  }

  /** The columns that have no role yet. */
  free(test: (column: Column) => unknown = () => true): Column[] {
    return this.table.columns.filter((column) => !this.castings.has(column.index) && test(column));
  }

  of(role: Role): Column[] {
    return this.table.columns.filter(({ index }) => this.castings.get(index)?.role === role);
  }

  allows(role: Role): boolean {
    return !this.absent.has(role);
  }

  lacks(role: Role): boolean {
    return this.allows(role) && this.of(role).length === 0;
  }

  add(column: Column, role: Role, evidence: Evidence, runnersUp?: Role[]): void {
    if (this.allows(role)) this.castings.set(column.index, { role, evidence, runnersUp });
  }

  /** Gives a role that only one column has, unless one has it already. */
  settle(column: Column | undefined, role: Role, evidence: Evidence): void {
    if (column && this.lacks(role)) this.add(column, role, evidence);
  }

  /** Leaves a column unread for now, with the roles that it might have. */
  doubt(column: Column, ...roles: Role[]): void {
    this.castings.set(column.index, { role: "ignored", evidence: "none", runnersUp: roles });
  }

  askWhether(column: Column, role: Role): void {
    this.doubt(column, role);
    this.questions.push(askRole(this.kind, this.table, column, [role, "ignored"]));
  }

  askWhich(role: Role, candidates: readonly (Column | undefined)[]): void {
    for (const column of candidates) if (column) this.doubt(column, role);
    this.questions.push(askColumn(this.kind, this.table, role, candidates));
  }

  values(column: Column): string[] {
    return [...new Set(this.cells(column))];
  }

  isNumeric(column: Column): boolean {
    return mostly(this.cells(column), looksNumeric);
  }

  isAddresses(column: Column): boolean {
    return mostly(this.cells(column), isEmail);
  }

  isText(column: Column): boolean {
    return this.cells(column).length > 0 && !this.isNumeric(column) && !this.isAddresses(column);
  }

  /** Whether it tells the rows apart, but for a slip or two. */
  isKey(column: Column): boolean {
    return this.values(column).length > 0.8 * Math.min(SAMPLE, this.table.lines.length);
  }

  /** Whether it runs 1, 2, 3 … down the rows. */
  isCount(column: Column): boolean {
    const numbers = this.cells(column).map(Number);
    return numbers.length > 2 && numbers[0] <= 1 && numbers.every((number, at) => number === numbers[0] + at);
  }

  /** Where the ids only count the rows, the first column of this sort that could tell who is who after a renumbering. */
  besideCounter(test = (column: Column) => this.isText(column)): Column | undefined {
    const ids = [...this.of("id"), ...this.of("code")].flatMap(this.cells).map((id) => ({ id }));
    const isCount = counterTest(ids);
    if (ids.length === 0 || !ids.every(({ id }) => isCount(id))) return undefined;
    return this.free((column) => test(column) && this.isKey(column) && !saysSupervisor(column.title))[0];
  }

  agreement(column: Column, isMentioned: Mentions | undefined): number {
    return agreement(this.values(column), isMentioned);
  }

  /** The column whose cells another file holds most. Small numbers agree by chance, so text comes first. */
  bestAgreeing(columns: readonly Column[], isMentioned: Mentions | undefined): Column | undefined {
    const agreeing = columns.filter((column) => this.agreement(column, isMentioned) > 0);
    return bestOf(agreeing, (column) => this.agreement(column, isMentioned) + Number(!this.isNumeric(column)));
  }
}
