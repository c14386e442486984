import { type Catalogue, messagesOf, type Place } from "../catalogue.ts";
import { didYouMean, quote } from "../words.ts";

/** The part of a document that an issue is about. */
export interface Part extends Place {
  field: string;
  /** The id of the item, person or group that has the field, or the kind of entry where it has no id. */
  of?: string;
}

const SUBJECTS: Record<string, (of: string, part: Part) => string> = {
  allocation: () => "The allocation",
  assignment: () => "The result's assignment",
  effort: () => "The effort",
  entry: (of) => `Each ${of}`,
  holds: (of) => `The item that ${quote(of)} holds`,
  id: (of) => `The id of each ${of}`,
  item: (of) => (of ? `The item of a ${of}` : "The item (null for no seat)"),
  keep: () => "The result to keep",
  load: (of, { group = "" }) => `The load of ${quote(of)} on ${quote(group)}`,
  mayClose: (of) => `"mayClose" of ${quote(of)}`,
  openTo: (of) => `"openTo" of ${quote(of)}`,
  person: (of) => (of ? `The person of a ${of}` : "The person"),
  previous: () => "The previous result",
  problem: () => "A problem",
  rule: () => "The rule",
  seed: () => "The seed",
  tag: (of) => `A tag of ${quote(of)}`,
  version: () => "The version",
};

function subjectOf(part: Part): string {
  const { field, of } = part;
  if (Object.hasOwn(SUBJECTS, field)) return SUBJECTS[field](of ?? "", part);
  return of === undefined ? quote(field) : `The ${field} of ${quote(of)}`;
}

const SHAPES = {
  text: "text",
  boolean: "true or false",
  number: "a number from 0 up",
  "whole-number": "a whole number from 0 up",
  list: "a list",
  object: "an object",
  entry: "an object with an id",
  "id-or-entry": "an id as text, or an object with an id",
  pair: "an object with a person and an item",
  loads: 'an object such as { "Lab": 1 }',
  "exact-load": "a simple fraction or have at most six decimals",
  tags: 'a list of tags, such as ["Year 2"]',
  problem: 'an object with "items" and "people"',
  version: "1 or 2 for this release of keener",
};

export type Shape = keyof typeof SHAPES;

export const DOCUMENT_ISSUES = {
  "field-of-wrong-type": (facts: Part & { expected: Shape; found?: string }) =>
    `${subjectOf(facts)} must be ${SHAPES[facts.expected]}, but it is ${facts.found ?? "missing"}.`,
  "blank-field": (facts: Part) => `${subjectOf(facts)} is blank.`,
  "misspelt-field": ({ field, suggestion }: { field: string; suggestion: string }) =>
    `There is no field ${quote(field)}.${didYouMean(suggestion)}`,
  "too-many-entries": (facts: Part & { count: number; limit: number }) =>
    `${subjectOf(facts)} has ${facts.count} entries, over the limit of ${facts.limit}.`,
  "repeated-id": ({ kind, id }: { kind: "item" | "person" | "group"; id: string }) =>
    `The ${kind} ${quote(id)} appears twice.`,
  "lists-over-limit": ({ limit }: { limit: number }) => `The lists hold more than the limit of ${limit} entries.`,
  "gaps-over-limit": ({ limit }: { limit: number }) =>
    `People's ratings and answers span more than the limit of ${limit} gaps.`,
  "roster-disagrees": ({ person, field }: { person: string; field: string }) =>
    `"people" and "roster" disagree on the ${field} of ${quote(person)}. Correct one, or leave it out.`,
  "seed-not-text": ({ found }: { found: string }) => `A seed is text, such as ${quote(found)}.`,
  "loads-too-fine": ({ group }: { group: string }) =>
    `The loads on ${quote(group)} are too large or too fine to add exactly.`,
  "placed-twice": ({ person }: { person: string }) => `${quote(person)} appears twice.`,
  "left-out-of-allocation": ({ person }: { person: string }) =>
    `The allocation leaves out ${quote(person)}. For no seat, list them without an item.`,
  "kept-item-missing": ({ item, people, suggestion }: { item: string; people: number; suggestion?: string }) =>
    `${people === 1 ? "Somebody keeps a seat" : `${people} people keep seats`} on ${quote(item)}, which is not among the items. A second round needs every item of the first, with all its seats.${didYouMean(suggestion)}`,
  "edited-result": ({ path }: { path: string }) => `The result's "${path}" is not as keener writes it.`,
} satisfies Catalogue;

export const documentIssue = /* @__PURE__ */ messagesOf(DOCUMENT_ISSUES);
