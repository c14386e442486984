import { LIMITS } from "../../base/limits.ts";
import { isRecord } from "../../base/untrusted.ts";
import type { Part } from "../../messages/issues/document.ts";
import { type Inspector, within } from "./inspector.ts";

export type JsonSchema = Readonly<Record<string, unknown>>;

/** What can have fields. A person's stand with their list or on the roster. */
export type Holder = "document" | "item" | "group" | "person" | "settings";

/** Ids and their rows. Groups are known to items, items to people, and all of them to the document's own fields. */
export type Known = Record<"groups" | "items" | "people", ReadonlyMap<string, number>>;

/** A field of a problem document: how it is checked, and the same as JSON Schema. */
export interface Field {
  schema: JsonSchema;
  /** The version that brought it. A document of an earlier one has it ignored. */
  since?: 2;
  isRequired?: true;
  inspect(value: unknown, part: Part, inspector: Inspector, known: Known): void;
}

export type Fields = Readonly<Record<string, Field>>;

export const ID_SCHEMA: JsonSchema = { type: "string", pattern: "\\S" };

export function text(description: string): Field {
  return {
    schema: { description, type: "string" },
    inspect: (value, part, inspector) => typeof value === "string" || inspector.expected(part, "text", value),
  };
}

export function yesOrNo(description: string): Field {
  return {
    schema: { description, type: "boolean" },
    inspect: (value, part, inspector) => typeof value === "boolean" || inspector.expected(part, "boolean", value),
  };
}

export function amount(description: string): Field {
  return {
    schema: { description, type: "number", minimum: 0 },
    inspect: (value, part, inspector) => inspector.amount(part, value, "number"),
  };
}

export function wholeNumber(description: string): Field {
  return {
    schema: { description, type: "integer", minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
    inspect: (value, part, inspector) => inspector.amount(part, value, "whole-number"),
  };
}

/** Null means the same as leaving it out. */
export function orNull(field: Field): Field {
  return {
    ...field,
    schema: { ...field.schema, type: [field.schema.type, "null"] },
    inspect: (value, ...rest) => value === null || field.inspect(value, ...rest),
  };
}

export function pairSchema(item: JsonSchema = ID_SCHEMA): JsonSchema {
  return { type: "object", required: ["person", "item"], properties: { person: ID_SCHEMA, item } };
}

/** A list of pins or of bans. */
export function pairs(kind: "pin" | "ban", description: string): Field {
  return orNull({
    schema: { description, type: "array", maxItems: LIMITS.listEntries, items: pairSchema() },
    inspect(value, part, inspector, { people, items }) {
      for (const [row, pair] of inspector.list(part, value, LIMITS.listEntries).entries()) {
        const { path } = within(part, `[${row}]`);
        if (!isRecord(pair)) {
          inspector.expected({ path, field: "entry", of: kind }, "pair", pair);
          continue;
        }
        const person = inspector.id({ path, field: "person", of: kind }, pair.person);
        const item = inspector.id({ path, field: "item", of: kind }, pair.item);
        const place = { path, person, item };
        if (person !== undefined && !people.has(person))
          inspector.unknown(place, "person", person, people.keys(), kind);
        if (item !== undefined && !items.has(item)) inspector.unknown(place, "item", item, items.keys(), kind);
      }
    },
  });
}
