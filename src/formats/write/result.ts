import { InputError } from "../../base/errors.ts";
import { choiceAt } from "../../intensity/choices.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import { pageFace } from "../../messages/faces.ts";
import { caveatOf, describeVerdict } from "../../messages/verdict.ts";
import { readAssignment } from "../../problem/allocation.ts";
import {
  expand,
  type ItemDocument,
  type Placement,
  type ProblemDocument,
  type RosterEntry,
} from "../../problem/document.ts";
import { validateProblem } from "../../problem/validate.ts";
import type { Result } from "../../rules/types.ts";
import { requireFormat } from "../request.ts";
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

function allocationRows(document: ProblemDocument, result: Result): Rows {
  const { assignment, unanswered = [], changes } = result;
  const people = new Map(document.people.map((person) => [person.id, person]));
  const roster = new Map(
    (document.roster ?? []).map((entry) => expand<RosterEntry>(entry)).map(({ id, name }) => [id, name]),
  );
  const labels = new Map(document.items.map((item) => expand<ItemDocument>(item)).map(({ id, label }) => [id, label]));
  const kept = new Set(result.kept);
  const pinned = new Set(document.pins?.map(({ person }) => person));
  const silent = new Set(unanswered);
  const moves = new Map(changes?.moves.map(({ person, from }) => [person, from ?? "no seat"]));
  const statusOf = (placement: Placement) => {
    if (silent.has(placement)) return UNANSWERED;
    if (placement.item === null) return "no seat";
    if (kept.has(placement.person)) return KEPT;
    return pinned.has(placement.person) ? "pinned" : "placed";
  };
  return tableOf(
    [...assignment, ...unanswered],
    {
      person: ({ person }) => person,
      item: ({ item }) => item,
      name: ({ person }) => people.get(person)?.name ?? roster.get(person),
      choice: ({ person, item }) => (item === null ? undefined : choiceOf(people.get(person) ?? {}, item)),
      status: statusOf,
      label: ({ item }) => (item === null ? undefined : labels.get(item)),
      "moved from": ({ person }) => moves.get(person),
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
    ["inversions", result.inversions],
    ["search", result.search],
    ["rule", result.rule],
    ["seed", result.seed],
    ["digest of the problem", result.digest],
    ...result.notes.map((note) => ["note", note]),
  ];
  return [["fact", "value"], ...facts.filter(([, value]) => value !== undefined)];
}

/** A result as a file. A workbook also holds the items and the verdict. */
export async function writeResult(
  document: ProblemDocument,
  result: Result,
  format: ResultFormat,
): Promise<Uint8Array> {
  requireFormat(format, RESULT_FORMATS);
  validateProblem(document);
  readAssignment(result, "assignment");
  if (!Array.isArray(result.notes)) throw new InputError("A result is what allocate resolves to.");
  return resultBytes(document, result, format);
}

/** `writeResult`, for a result that has just been made. */
export async function resultBytes(
  document: ProblemDocument,
  result: Result,
  format: ResultFormat,
): Promise<Uint8Array> {
  if (format === "json") return writeJson(result);
  const sheets: OutputSheet[] = [
    { name: ALLOCATION_SHEET, rows: allocationRows(document, result) },
    { name: "items", rows: itemRows(document, result) },
    { name: "verdict", rows: verdictRows(result) },
  ];
  return writeSheets(sheets, format);
}
