import { LIMITS } from "../../base/limits.ts";
import { type Fields, ID_SCHEMA, type JsonSchema } from "./field.ts";
import { FIELDS } from "./fields.ts";

const listOf = (items: JsonSchema, more: JsonSchema = {}): JsonSchema => ({ type: "array", items, ...more });
const pairOf = (entry: JsonSchema) => listOf(entry, { minItems: 2, maxItems: 2 });
const optional = (schema: JsonSchema): JsonSchema => ({ ...schema, type: [schema.type, "null"] });
const defined = (name: string): JsonSchema => ({ $ref: `#/$defs/${name}` });
/** Holds of an object that has none of these fields. */
const without = (...names: string[]) => Object.fromEntries(names.map((name) => [name, false]));

const GAP = defined("gap");

const STATEMENT: Record<string, JsonSchema> = {
  ranking: listOf(
    { anyOf: [ID_SCHEMA, listOf(ID_SCHEMA)] },
    { description: "Items, best first. An inner list holds items that are equally good." },
  ),
  gaps: listOf(
    { anyOf: [GAP, listOf(GAP)] },
    { description: "Every gap of the ranking, largest first. An inner list holds gaps of one size." },
  ),
  answers: listOf(defined("answer"), { description: "Comparisons of some of the ranking's gaps." }),
  ratings: {
    description: "A number for each item. Higher is better.",
    type: "object",
    additionalProperties: { type: "number" },
  },
  choices: listOf(
    { type: ["integer", "null"], minimum: 1, maximum: LIMITS.items },
    { description: "The number that the person gave each level, where those are not 1, 2, 3 and so on." },
  ),
};

const form = (properties: Record<string, JsonSchema>, ...others: string[]): JsonSchema => ({
  type: "object",
  required: Object.keys(properties),
  properties: { ...properties, ...without(...others) },
});

const DEFINITIONS: Record<string, JsonSchema> = {
  gap: { ...pairOf(ID_SCHEMA), description: "The step from a better item down to a worse one." },
  answer: {
    anyOf: [
      form({ more: GAP, than: GAP }, "same", "skip"),
      form({ same: pairOf(GAP) }, "more", "than", "skip"),
      form({ skip: pairOf(GAP) }, "more", "than", "same"),
    ],
  },
};

function documentOf(version: 1 | 2): JsonSchema {
  function record(fields: Fields, required: string[], properties: Record<string, JsonSchema>): JsonSchema {
    const current = Object.entries(fields).filter(([, { since = 1 }]) => since <= version);
    return {
      type: "object",
      required: [...required, ...current.flatMap(([name, { isRequired }]) => (isRequired ? name : []))],
      properties: { ...properties, ...Object.fromEntries(current.map(([name, { schema }]) => [name, schema])) },
    };
  }
  const entry = (fields: Fields, more = {}) => record(fields, ["id"], { id: ID_SCHEMA, ...more });
  const person = {
    ...entry(FIELDS.person, STATEMENT),
    anyOf: [
      { required: ["ranking"], properties: { ranking: true, ...without("ratings", "answers") } },
      { required: ["ranking"], properties: { ranking: true, ...without("ratings", "gaps") } },
      { required: ["ratings"], properties: { ratings: true, ...without("ranking", "gaps", "answers") } },
    ],
  };
  return record(FIELDS.document, ["items", "people"], {
    version: { const: version },
    items: listOf({ anyOf: [ID_SCHEMA, entry(FIELDS.item)] }, { maxItems: LIMITS.items }),
    people: listOf(person, { maxItems: LIMITS.people }),
    groups: optional(listOf(entry(FIELDS.group), { maxItems: LIMITS.items })),
    roster: optional(
      listOf(
        { anyOf: [ID_SCHEMA, entry(FIELDS.roster)] },
        { maxItems: LIMITS.people, description: "Everybody who was asked. Those not among the people did not answer." },
      ),
    ),
    settings: optional(record(FIELDS.settings, [], {})),
  });
}

/** The shape of a problem document, made from the fields that the validator goes by. */
export const PROBLEM_SCHEMA: JsonSchema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "A keener problem",
  description:
    "keener checks more than a schema can say: that ids are unique and known, that gaps and answers fit their ranking, and that no field is a near miss of one of these.",
  type: "object",
  if: { required: ["version"], properties: { version: { const: 1 } } },
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  then: defined("version1"),
  else: defined("version2"),
  $defs: { version2: documentOf(2), version1: documentOf(1), ...DEFINITIONS },
};
