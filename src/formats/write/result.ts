import { InputError } from "../../base/errors.ts";
import { requireKnownOptions } from "../../base/known-options.ts";
import { isCounted } from "../../base/overtime.ts";
import { isRecord } from "../../base/untrusted.ts";
import { choiceAt } from "../../intensity/choices.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import { pageFace } from "../../messages/faces.ts";
import { writingIssue } from "../../messages/issues/writing.ts";
import { caveatOf, describeVerdict } from "../../messages/verdict.ts";
import { readAssignment } from "../../problem/allocation.ts";
import {
  expand,
  type ItemDocument,
  type Placement,
  type ProblemDocument,
  type RosterEntry,
} from "../../problem/document.ts";
import { validateProblem } from "../../problem/validation/validate.ts";
import { asRead } from "../../problem/validation/version.ts";
import type { Result } from "../../rules/types.ts";
import type { ContactDetails } from "../options.ts";
import { requireFormat } from "../request.ts";
import { type PersonColumns, supervisorSheets } from "./supervisors.ts";
import { type OutputSheet, type Rows, TABLE_FORMATS, tableOf, writeJson, writeSheets } from "./table.ts";

export const RESULT_FORMATS = [...TABLE_FORMATS, "json"] as const;
export type ResultFormat = (typeof RESULT_FORMATS)[number];

export const ALLOCATION_SHEET = "allocation";
export const KEPT = "kept";
export const UNANSWERED = "did not answer";

/** 1 for a first choice, with tied items sharing a number. */
function choiceOf(statement: Statement, item: string): number | undefined {
  return (
    choiceAt(
      statement,
      statedTies(statement).findIndex((tie) => tie.includes(item)),
    ) ?? undefined
  );
}

export interface WriteResultOptions {
  /** Student numbers and addresses for a table to show, as `readProblem` gives them. */
  contacts?: readonly ContactDetails[];
}

function personColumns({ people, roster }: ProblemDocument, contacts: readonly ContactDetails[]): PersonColumns {
  const named = [...(roster ?? []).map((entry) => expand<RosterEntry>(entry)), ...people].filter(({ name }) => name);
  const names = new Map(named.map(({ id, name }) => [id, name]));
  const details = new Map(contacts.map((contact) => [contact.id, contact]));
  return {
    name: (person) => names.get(person),
    number: (person) => details.get(person)?.number,
    email: (person) => details.get(person)?.email,
  };
}

const supervisorsOf = (item?: ItemDocument) => Object.keys(item?.groups ?? {}).join("; ");

function allocationRows(document: ProblemDocument, result: Result, { name, number, email }: PersonColumns): Rows {
  const { assignment, unanswered = [], changes } = result;
  const people = new Map(document.people.map((person) => [person.id, person]));
  const items = new Map(document.items.map((item) => expand<ItemDocument>(item)).map((item) => [item.id, item]));
  const [pinned, kept] = [new Set(document.pins?.map(({ person }) => person)), new Set(result.kept)];
  const silent = new Set(unanswered);
  const moves = new Map(changes?.moves.map(({ person, from }) => [person, from ?? "no seat"]));
  const statusOf = (placement: Placement) => {
    if (silent.has(placement)) return UNANSWERED;
    if (placement.item === null) return "no seat";
    return kept.has(placement.person) ? KEPT : pinned.has(placement.person) ? "pinned" : "placed";
  };
  return tableOf(
    [...assignment, ...unanswered],
    {
      person: ({ person }) => person,
      item: ({ item }) => item,
      name: ({ person }) => name(person),
      choice: ({ person, item }) => (item === null ? undefined : choiceOf(people.get(person) ?? {}, item)),
      status: statusOf,
      label: ({ item }) => items.get(item ?? "")?.label,
      "moved from": ({ person }) => moves.get(person),
      number: ({ person }) => number(person),
      email: ({ person }) => email(person),
      supervisor: ({ item }) => supervisorsOf(items.get(item ?? "")),
    },
    2,
  );
}

function itemRows({ items }: ProblemDocument, { assignment, unanswered = [] }: Result): Rows {
  const placed = new Map<string | null, number>();
  for (const { item } of [...assignment, ...unanswered]) placed.set(item, (placed.get(item) ?? 0) + 1);
  return tableOf(
    items.map((item) => expand<ItemDocument>(item)),
    {
      item: ({ id }) => id,
      placed: ({ id }) => placed.get(id) ?? 0,
      capacity: ({ capacity }) => capacity,
      min: ({ min }) => min,
      label: ({ label }) => label,
      supervisor: supervisorsOf,
    },
    2,
  );
}

function verdictRows(result: Result): Rows {
  const facts: Rows = [
    ["without a seat", caveatOf(result, pageFace({}))],
    ["verdict", describeVerdict(result)],
    ["Pareto-efficient", result.paretoEfficient],
    ["intensity-efficient", result.intensityEfficient],
    ["inversions", isCounted(result.inversions) ? result.inversions : "not counted"],
    ["search", result.search],
    ["rule", result.rule],
    ["seed", result.seed],
    ["digest of the problem", result.digest],
    ...result.notes.map((note) => ["note", note]),
  ];
  return [["fact", "value"], ...facts.filter(([, value]) => value !== undefined)];
}

function isContact(entry: unknown): boolean {
  const isText = (value: unknown) => typeof (value ?? "") === "string";
  return isRecord(entry) && typeof entry.id === "string" && isText(entry.number) && isText(entry.email);
}

/** A result as a file. A workbook also holds the items, the verdict, the loads and a sheet for each supervisor. */
export async function writeResult(
  document: ProblemDocument,
  result: Result,
  format: ResultFormat,
  options: WriteResultOptions = {},
): Promise<Uint8Array> {
  requireFormat(format, RESULT_FORMATS);
  requireKnownOptions(options, ["contacts"]);
  validateProblem(document);
  readAssignment(result, "assignment");
  const { contacts = [] } = options;
  if (!Array.isArray(result.notes)) throw new InputError([writingIssue("result-malformed", {})]);
  if (!Array.isArray(contacts) || !contacts.every(isContact))
    throw new InputError([writingIssue("contacts-malformed", {})]);
  return resultBytes(document, result, format, options);
}

/** `writeResult`, for a result that has just been made. */
export async function resultBytes(
  given: ProblemDocument,
  result: Result,
  format: ResultFormat,
  { contacts = [] }: WriteResultOptions = {},
): Promise<Uint8Array> {
  if (format === "json") return writeJson(result);
  const document = asRead(given);
  const columns = personColumns(document, contacts);
  const sheets: OutputSheet[] = [{ name: ALLOCATION_SHEET, rows: allocationRows(document, result, columns) }];
  if (format === "xlsx") {
    sheets.push(
      { name: "items", rows: itemRows(document, result) },
      { name: "verdict", rows: verdictRows(result) },
      ...supervisorSheets(document, [...result.assignment, ...(result.unanswered ?? [])], columns),
    );
  }
  return writeSheets(sheets, format);
}
