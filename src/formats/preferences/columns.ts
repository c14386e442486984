import { countWhere, mostly } from "../../base/collections.ts";
import type { NameIndex } from "../names.ts";
import { type Column, sampleOf, type Table } from "../tables/table.ts";
import { isTime, isTimestamp } from "../tables/times.ts";
import { isEmail, kindIn, PERSON_COLUMNS, type PersonColumn } from "../tables/vocabulary.ts";
import { type CellKind, kindOf } from "./cells.ts";
import { choicePhrase } from "./ordinals.ts";
import { splitBrackets } from "./wording.ts";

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
const SAMPLE = { perColumn: 40, inAll: 100_000 };
const SOMEONE_ELSE =
  /supervis|partner|parent|tutor|teacher|advis|friend|manager|betreuer|mates?\b|colleague|work with/i;

/** Qualtrics adds columns for the order in which options were shown, for timings and for "other" texts. */
const QUALTRICS_EXTRA = /_(?:DO(?:_|$)|TEXT$|GROUP$|(?:First|Last) Click|Page Submit|Click Count)/;

/** SurveyMonkey asks for several details under one question: "About you [Student ID]". */
function detailIn({ title, sample }: Field): PersonColumn | undefined {
  const part = splitBrackets(title)?.part ?? "";
  const isDetail = /(?:name|\bid|number)\W*$/i.test(part) && mostly(sample, (cell) => !/^\d{1,2}$/.test(cell));
  return isDetail && 2 * new Set(sample).size > sample.length ? kindIn(PERSON_COLUMNS, part) : undefined;
}

function roleOf(field: Field, titles: ReadonlySet<string>, catalogue?: NameIndex): PersonColumn | undefined {
  // LimeSurvey can put a column's code before its wording.
  const { title, sample, code = /^([a-z]+)\. /.exec(title)?.[1] ?? "" } = field;
  const isQuizMark = titles.has(/^(?:points|feedback) - (.*)/.exec(title.toLowerCase())?.[1] ?? "\n");
  if (isQuizMark || QUALTRICS_EXTRA.test(code)) return "service";
  if (titles.has(`${title.toLowerCase()} - text`)) return undefined;
  if (/^(?:first|last)$/i.test(title) && titles.has("last") && !titles.has("second"))
    return /^f/i.test(title) ? "firstName" : "lastName";
  const named = kindIn(PERSON_COLUMNS, code) ?? kindIn(PERSON_COLUMNS, title);
  if (named === "time" && sample.length > 0 && !sample.some(isTime)) return undefined;
  if (named) return named;
  if (SOMEONE_ELSE.test(title) || choicePhrase(title)) return undefined;
  if (field.kind === "text" && /\byour (?:full )?name\b/i.test(title)) return "name";
  const detail = detailIn(field);
  if (detail) return detail;
  // Moodle's questionnaire numbers its rows so.
  if (title === "Response" && titles.has("submitted on:")) return "responseId";
  const looks = mostly(sample, isEmail) ? "email" : mostly(sample, isTimestamp) && "time";
  // Items may be supervisors' addresses or time slots.
  return looks && !sample.some((cell) => catalogue?.find(cell)) ? looks : undefined;
}

export function describeForm(table: Table, catalogue?: NameIndex): Form {
  const titles = new Set(table.columns.map(({ title }) => title.toLowerCase()));
  const sampleSize = Math.min(SAMPLE.perColumn, Math.ceil(SAMPLE.inAll / table.columns.length));
  const fields = table.columns.map((column, place): Field => {
    const sample = sampleOf(table, column, sampleSize);
    const field = { ...column, sample, kind: kindOf(sample) };
    const isItem = place > 0 && field.kind !== "text" && catalogue?.ids.has(column.title);
    return { ...field, role: isItem ? undefined : roleOf(field, titles, catalogue) };
  });
  const isSurvey =
    fields.some(({ role, code }) => code || role === "time" || role === "submitted" || role === "responseId") ||
    countWhere(fields, ({ role }) => role === "service") > 2;
  if (!isSurvey) for (const field of fields) if (SURVEY_ONLY.includes(field.role)) field.role = undefined;
  return { table, fields, isSurvey, catalogue };
}

export function fieldsWith({ fields }: Form, ...roles: PersonColumn[]): Field[] {
  return roles.flatMap((role) => fields.filter((field) => field.role === role));
}
