import { InputError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { isRecord } from "../../base/untrusted.ts";
import { countGaps } from "../../intensity/gaps.ts";
import { readPreference } from "../../intensity/read/preference.ts";
import type { Preference } from "../../intensity/types.ts";
import type { Message, Place } from "../../messages/catalogue.ts";
import { documentIssue } from "../../messages/issues/document.ts";
import { forPerson } from "../../messages/issues/statement.ts";
import { problemNote } from "../../messages/notes/problem.ts";
import type { ProblemDocument } from "../document.ts";
import { NONE } from "../problem.ts";
import { disagreements } from "../standing.ts";
import type { Fields, Known } from "./field.ts";
import { FIELDS } from "./fields.ts";
import { Inspector, within } from "./inspector.ts";
import { asRead } from "./version.ts";

/** A person's preference, with each listed item as its row in the document. */
export interface Listing {
  readonly preference: Preference;
  readonly itemRows: Int32Array;
}

export interface Validated {
  /** Without the fields that its version ignores. */
  readonly document: ProblemDocument;
  /** In the order of the document's people. */
  readonly listings: readonly Listing[];
  readonly notes: readonly Message[];
}

interface Inspection {
  inspector: Inspector;
  known: Known;
  version: number;
}

const LISTS = {
  groups: { field: "groups", kind: "group", most: LIMITS.items },
  items: { field: "items", kind: "item", most: LIMITS.items, bare: true },
  people: { field: "people", kind: "person", most: LIMITS.people },
  roster: { field: "roster", kind: "person", most: LIMITS.people, bare: true },
} as const;

/** Checks an entry's fields. `others` are those that are checked elsewhere. */
function fieldInspector({ inspector, known, version }: Inspection, fields: Fields, others: readonly string[]) {
  const current = Object.keys(fields).filter((field) => (fields[field].since ?? 1) <= version);
  const names = [...others, ...current];
  return (entry: Record<string, unknown>, place: Place, of?: string): void => {
    for (const field of Object.keys(entry)) if (!names.includes(field)) inspector.strangeField(place, field, names);
    for (const field of current) {
      const { isRequired, inspect } = fields[field];
      if (entry[field] === undefined && !isRequired) continue;
      inspect(
        entry[field],
        { ...within(place, `.${field}`), field, ...(of !== undefined && { of }) },
        inspector,
        known,
      );
    }
  };
}

function namedItems({ ranking, ratings }: Record<string, unknown>): string[] {
  const names = Array.isArray(ranking) ? ranking.flat() : isRecord(ratings) ? Object.keys(ratings) : [];
  return names.filter((name) => typeof name === "string");
}

function preferenceOf(inspector: Inspector, place: Place, person: Record<string, unknown>): Preference | undefined {
  try {
    return readPreference(person);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) {
      const message = forPerson(place.person, issue.message);
      inspector.report({ ...issue, ...within(place, issue.path ? `.${issue.path}` : ""), message });
    }
    return undefined;
  }
}

function rowsOf(names: readonly string[], index: ReadonlyMap<string, number>): Int32Array {
  const rows = new Int32Array(names.length);
  for (let at = 0; at < names.length; at++) rows[at] = index.get(names[at]) ?? NONE;
  return rows;
}

function inspectPeople(inspection: Inspection, value: unknown): Listing[] {
  const { inspector, known } = inspection;
  const inspectFields = fieldInspector(inspection, FIELDS.person, [
    "id",
    "ranking",
    "gaps",
    "answers",
    "ratings",
    "choices",
  ]);
  const listings: Listing[] = [];
  let entries = 0;
  let gaps = 0;
  known.people = inspector.entries(LISTS.people, value, (person, place, id) => {
    inspectFields(person, place, id);
    const preference = preferenceOf(inspector, place, person);
    const names = preference?.items ?? namedItems(person);
    const itemRows = rowsOf(names, known.items);
    if (itemRows.includes(NONE)) {
      const field = within(place, person.ratings ? ".ratings" : ".ranking");
      for (const name of names.filter((_, at) => itemRows[at] === NONE))
        inspector.unknown(field, "item", name, known.items.keys(), "list");
    }
    if (!preference) return;
    listings.push({ preference, itemRows });
    entries += names.length;
    if (preference.source !== "ranking") gaps += countGaps(preference.relation.levels);
    if (entries > LIMITS.listEntries) tooLarge("lists-over-limit", LIMITS.listEntries);
    if (gaps > LIMITS.gaps) tooLarge("gaps-over-limit", LIMITS.gaps);
  });
  return listings;
}

function tooLarge(code: "lists-over-limit" | "gaps-over-limit", limit: number): never {
  throw new InputError([documentIssue(code, { path: "people", limit })]);
}

/** Checks an untrusted document, and throws an InputError that holds everything wrong with it. */
export function validateProblem(given: ProblemDocument): Validated {
  const document: unknown = given;
  const inspector = new Inspector();
  if (!isRecord(document)) {
    inspector.expected({ field: "problem" }, "problem", document);
    throw new InputError(inspector.issues);
  }
  const { version = 2 } = document;
  if (version !== 1 && version !== 2) {
    inspector.expected({ path: "version", field: "version" }, "version", version);
    throw new InputError(inspector.issues);
  }
  const known: Known = { groups: new Map(), items: new Map(), people: new Map() };
  const inspection = { inspector, known, version };
  const ofEntry = (fields: Fields) => fieldInspector(inspection, fields, ["id"]);
  known.groups = inspector.entries(LISTS.groups, document.groups ?? [], ofEntry(FIELDS.group));
  known.items = inspector.entries(LISTS.items, document.items, ofEntry(FIELDS.item));
  const ownFields = ["$schema", "version", "settings", ...Object.keys(LISTS)];
  // Without items, every entry of every list would be reported as unknown.
  if (known.items.size === 0 && inspector.issues.length > 0) {
    fieldInspector(inspection, {}, [...ownFields, ...Object.keys(FIELDS.document)])(document, {});
    throw new InputError(inspector.issues);
  }
  const listings = inspectPeople(inspection, document.people);
  const roster = inspector.entries(LISTS.roster, document.roster ?? [], ofEntry(FIELDS.roster));
  if (roster.size > 0) known.people = new Map([...known.people, ...roster]);
  fieldInspector(inspection, FIELDS.document, ownFields)(document, {});
  const settings = document.settings ?? {};
  if (isRecord(settings)) fieldInspector(inspection, FIELDS.settings, [])(settings, { path: "settings" });
  else inspector.expected({ path: "settings", field: "settings" }, "object", settings);
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);

  const read = asRead(given);
  const disagreeing = disagreements(read);
  if (disagreeing.length > 0) throw new InputError(disagreeing);
  const fields = [...inspector.ignoredFields].sort();
  return { document: read, listings, notes: fields.length > 0 ? [problemNote("fields-ignored", { fields })] : [] };
}
