import { isRecord } from "../../base/untrusted.ts";
import type { ProblemDocument } from "../document.ts";
import type { Fields } from "./field.ts";
import { FIELDS } from "./fields.ts";

const LISTS = [
  ["items", FIELDS.item],
  ["groups", FIELDS.group],
  ["people", FIELDS.person],
  ["roster", FIELDS.roster],
] as const;

const newFields = (fields: Fields) => Object.keys(fields).filter((name) => fields[name].since === 2);

const saysNothing = (value: unknown) =>
  value === undefined || value === null || value === false || (Array.isArray(value) && value.length === 0);

/** The version to write: 2 only where it is needed, so that an older release refuses the file and does not misread it. */
export function versionOf(document: Partial<ProblemDocument>): 1 | 2 {
  const uses = (fields: Fields) => {
    const names = newFields(fields);
    return (entry: unknown) => isRecord(entry) && names.some((name) => !saysNothing(entry[name]));
  };
  const isNew =
    uses(FIELDS.document)(document) ||
    uses(FIELDS.settings)(document.settings) ||
    LISTS.some(([list, fields]) => document[list]?.some(uses(fields)));
  return isNew ? 2 : 1;
}

/** A valid document without the fields that its version ignores. */
export function asRead(document: ProblemDocument): ProblemDocument {
  if (document.version !== 1 || versionOf(document) === 1) return document;
  const without = (fields: Fields) => {
    const names = newFields(fields);
    return (entry: unknown) =>
      isRecord(entry) ? Object.fromEntries(Object.entries(entry).filter(([name]) => !names.includes(name))) : entry;
  };
  const lists = LISTS.flatMap(([list, fields]) =>
    document[list] ? [[list, document[list].map(without(fields))]] : [],
  );
  return {
    ...(without(FIELDS.document)(document) as ProblemDocument),
    ...Object.fromEntries(lists),
    ...(document.settings && { settings: without(FIELDS.settings)(document.settings) }),
  };
}
