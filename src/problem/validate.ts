import { InputError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { isRecord } from "../base/untrusted.ts";
import { countGaps } from "../intensity/gaps.ts";
import { readPreference } from "../intensity/read/preference.ts";
import type { Preference } from "../intensity/types.ts";
import { listOf, quote } from "../messages/words.ts";
import type { ProblemDocument } from "./document.ts";
import { Inspector, type Place, within } from "./inspector.ts";
import { loadDenominator } from "./loads.ts";

type Index = ReadonlyMap<string, number>;

/** A person's preference, with each listed item as its row in the document. */
export interface Listing {
  readonly preference: Preference;
  readonly itemRows: Int32Array;
}

export interface Validated {
  /** In the order of the document's people. */
  readonly listings: readonly Listing[];
  readonly notes: readonly string[];
}

const DOCUMENT_FIELDS = ["version", "items", "people", "groups", "pins", "bans", "roster", "settings"];
const ITEM_FIELDS = ["id", "capacity", "min", "mayClose", "groups", "label", "description"];
const PERSON_FIELDS = ["id", "name", "holds", "ranking", "gaps", "answers", "ratings", "choices"];
const SETTINGS_FIELDS = ["rule", "seed", "effort", "seatUnanswered", "previous"];

function inspectGroups(inspector: Inspector, value: unknown): Index {
  return inspector.entries({ field: "groups", kind: "group", most: LIMITS.items }, value, (group, place, id) => {
    inspector.fields(place, group, ["id", "capacity"]);
    inspector.amount(within(place, ".capacity"), `The capacity of ${quote(id)}`, group.capacity, "number");
  });
}

function inspectLoads(inspector: Inspector, place: Place, name: string, loads: unknown, groups: Index): void {
  if (!isRecord(loads)) {
    inspector.expected(place, `The groups of ${name}`, 'an object such as { "Lab": 1 }', loads);
    return;
  }
  for (const [group, given] of Object.entries(loads)) {
    if (!groups.has(group)) inspector.unknown(place, "group", group, groups.keys(), `${name} is in`);
    const subject = `The load of ${name} on ${quote(group)}`;
    const load = inspector.amount({ ...place, group }, subject, given, "number");
    if (load !== undefined && loadDenominator(load) === undefined) {
      inspector.expected({ ...place, group }, subject, "a simple fraction or have at most six decimals", load);
    }
  }
}

function inspectItems(inspector: Inspector, value: unknown, groups: Index): Index {
  const list = { field: "items", kind: "item", most: LIMITS.items, bare: true } as const;
  return inspector.entries(list, value, (item, place, id) => {
    const name = quote(id);
    inspector.fields(place, item, ITEM_FIELDS);
    for (const field of ["capacity", "min"]) {
      if (item[field] === undefined) continue;
      inspector.amount(within(place, `.${field}`), `The ${field} of ${name}`, item[field], "whole number");
    }
    inspector.optional(within(place, ".mayClose"), `"mayClose" of ${name}`, item.mayClose, "boolean");
    for (const field of ["label", "description"]) {
      inspector.optional(within(place, `.${field}`), `The ${field} of ${name}`, item[field], "string");
    }
    if (item.groups !== undefined) inspectLoads(inspector, within(place, ".groups"), name, item.groups, groups);
  });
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
    for (const { message, path, ...facts } of error.issues) {
      inspector.report(
        { ...facts, ...within(place, path ? `.${path}` : "") },
        `For ${quote(place.person ?? "")}: ${message}`,
      );
    }
    return undefined;
  }
}

function inspectPeople(inspector: Inspector, value: unknown, items: Index): { people: Index; listings: Listing[] } {
  const listings: Listing[] = [];
  let entries = 0;
  let gaps = 0;
  const list = { field: "people", kind: "person", most: LIMITS.people } as const;
  const people = inspector.entries(list, value, (person, place, id) => {
    inspector.fields(place, person, PERSON_FIELDS);
    if (person.name !== undefined) inspector.optional(place, `The name of ${quote(id)}`, person.name, "string");
    if (person.holds !== undefined && person.holds !== null) {
      const held = inspector.id(within(place, ".holds"), `The item that ${quote(id)} holds`, person.holds);
      if (held !== undefined && !items.has(held)) {
        inspector.unknown(within(place, ".holds"), "item", held, items.keys(), `${quote(id)} holds`);
      }
    }
    const preference = preferenceOf(inspector, place, person);
    const names = preference?.items ?? namedItems(person);
    const itemRows = new Int32Array(names.length);
    for (let at = 0; at < names.length; at++) {
      const row = items.get(names[at]);
      if (row !== undefined) itemRows[at] = row;
      else {
        const field = within(place, person.ratings ? ".ratings" : ".ranking");
        inspector.unknown(field, "item", names[at], items.keys(), `${quote(id)} lists`);
      }
    }
    if (!preference) return;
    listings.push({ preference, itemRows });
    const { levels } = preference.relation;
    entries += names.length;
    if (preference.source !== "ranking") gaps += countGaps(levels);
    if (entries > LIMITS.listEntries) tooLarge(`The lists hold more than the limit of ${LIMITS.listEntries} entries.`);
    if (gaps > LIMITS.gaps) tooLarge(`People's ratings and answers span more than the limit of ${LIMITS.gaps} gaps.`);
  });
  return { people, listings };
}

function tooLarge(message: string): never {
  throw new InputError([{ path: "people", message }]);
}

function inspectRoster(inspector: Inspector, value: unknown): Index {
  const list = { field: "roster", kind: "person", most: LIMITS.people, bare: true } as const;
  return inspector.entries(list, value, (entry, place, id) => {
    inspector.fields(place, entry, ["id", "name"]);
    inspector.optional(within(place, ".name"), `The name of ${quote(id)}`, entry.name, "string");
  });
}

function inspectPairs(inspector: Inspector, kind: "pin" | "ban", value: unknown, people: Index, items: Index): void {
  const field = `${kind}s`;
  for (const [row, pair] of inspector.list({ path: field }, `"${field}"`, value, LIMITS.listEntries).entries()) {
    const place = { path: `${field}[${row}]` };
    if (!isRecord(pair)) {
      inspector.expected(place, `Each ${kind}`, "an object with a person and an item", pair);
      continue;
    }
    for (const [part, known] of [["person", people] as const, ["item", items] as const]) {
      const name = inspector.id(place, `The ${part} of a ${kind}`, pair[part]);
      if (name !== undefined && !known.has(name)) inspector.unknown(place, part, name, known.keys(), `A ${kind} names`);
    }
  }
}

function inspectSettings(inspector: Inspector, settings: unknown): void {
  const place = { path: "settings" };
  if (!isRecord(settings)) {
    inspector.expected(place, '"settings"', "an object", settings);
    return;
  }
  inspector.fields(place, settings, SETTINGS_FIELDS);
  inspector.optional(within(place, ".rule"), "The rule", settings.rule, "string");
  inspector.optional(within(place, ".seed"), "The seed", settings.seed, "string");
  inspector.optional(within(place, ".seatUnanswered"), '"seatUnanswered"', settings.seatUnanswered, "boolean");
  if (settings.effort !== undefined)
    inspector.amount(within(place, ".effort"), "The effort", settings.effort, "number");
}

/** Checks an untrusted document, and throws an InputError that holds everything wrong with it. */
export function validateProblem(given: ProblemDocument): Validated {
  const document: unknown = given;
  const inspector = new Inspector();
  if (!isRecord(document)) {
    inspector.expected({}, "A problem", 'an object with "items" and "people"', document);
    throw new InputError(inspector.issues);
  }
  if (document.version !== undefined && document.version !== 1 && document.version !== 2) {
    inspector.expected({ path: "version" }, "The version", "1 or 2 for this release of keener", document.version);
    throw new InputError(inspector.issues);
  }
  inspector.fields({}, document, DOCUMENT_FIELDS);
  const groups = inspectGroups(inspector, document.groups ?? []);
  const items = inspectItems(inspector, document.items, groups);
  // Without items, every entry of every list would be reported as unknown.
  if (items.size === 0 && inspector.issues.length > 0) throw new InputError(inspector.issues);
  const { people, listings } = inspectPeople(inspector, document.people, items);
  const roster = inspectRoster(inspector, document.roster ?? []);
  const everybody = roster.size > 0 ? new Map([...people, ...roster]) : people;
  inspectPairs(inspector, "pin", document.pins ?? [], everybody, items);
  inspectPairs(inspector, "ban", document.bans ?? [], everybody, items);
  inspectSettings(inspector, document.settings ?? {});
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);

  const ignored = inspector.ignoredFields.sort().map(quote);
  return { listings, notes: ignored.length > 0 ? [`These fields were ignored: ${listOf(ignored, 8)}.`] : [] };
}
