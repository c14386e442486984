import { mostly } from "../collections.ts";
import type { NameIndex } from "../names.ts";
import { type Column, sampleOf, type Table } from "../tables/table.ts";
import { isTime, isTimestamp } from "../tables/times.ts";
import { isEmail, kindIn, PERSON_COLUMNS, type PersonColumn } from "../tables/vocabulary.ts";
import { type CellKind, kindOf } from "./cells.ts";
import { choicePhrase } from "./ordinals.ts";

export interface Field extends Column {
  /** Its first filled cells. */
  sample: string[];
  kind: CellKind;
  /** Set when the column is about the person or the response. */
  role?: PersonColumn;
  /** Set when the user named it as the id column. */
  isId?: boolean;
}

/** A table of people, with what each column seems to hold. */
export interface Form {
  table: Table;
  fields: Field[];
  /** Whether a survey service wrote it. Its columns may then be about anything. */
  isSurvey: boolean;
  /** The items, where they are known beforehand. */
  catalogue?: NameIndex;
}

/** Outside a survey, "Status" or "Language" is as likely an item. */
const SURVEY_ONLY: readonly (PersonColumn | undefined)[] = ["finished", "status", "service"];
const SOMEONE_ELSE = /supervis|partner|parent|tutor|teacher|advis|friend|manager|betreuer/i;

function roleOf({ title, code, sample }: Omit<Field, "role">, catalogue?: NameIndex): PersonColumn | undefined {
  const named = (code ? kindIn(PERSON_COLUMNS, code) : undefined) ?? kindIn(PERSON_COLUMNS, title);
  if (named === "time" && sample.length > 0 && !sample.some(isTime)) return undefined;
  if (named) return named;
  if (choicePhrase(title) || sample.some((cell) => catalogue?.find(cell))) return undefined;
  if (mostly(sample, isEmail) && !SOMEONE_ELSE.test(title)) return "email";
  return mostly(sample, isTimestamp) ? "time" : undefined;
}

export function describeForm(table: Table, catalogue?: NameIndex): Form {
  const fields = table.columns.map((column, place): Field => {
    const sample = sampleOf(table, column);
    const field = { ...column, sample, kind: kindOf(sample) };
    const isItem = place > 0 && field.kind !== "text" && catalogue?.ids.has(column.title);
    return { ...field, role: isItem ? undefined : roleOf(field, catalogue) };
  });
  const isSurvey = fields.some(({ role }) => role === "time" || role === "submitted" || role === "responseId");
  if (!isSurvey) for (const field of fields) if (SURVEY_ONLY.includes(field.role)) field.role = undefined;
  return { table, fields, isSurvey, catalogue };
}

export function fieldsWith({ fields }: Form, ...roles: PersonColumn[]): Field[] {
  return roles.flatMap((role) => fields.filter((field) => field.role === role));
}
