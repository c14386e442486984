import { countWhere, mostly } from "../../../base/collections.ts";
import type { GivenRoles } from "../../layout/given-roles.ts";
import type { Casting, Evidence } from "../../layout/types.ts";
import type { NameIndex } from "../../names.ts";
import type { ReadIssue } from "../../options.ts";
import { type Column, sampleOf, type Table } from "../../tables/table.ts";
import { isTime, isTimestamp } from "../../tables/times.ts";
import { isEmail, kindIn, PERSON_COLUMNS, type PersonColumn } from "../../tables/vocabulary.ts";
import { type CellKind, kindOf } from "../../words/cells.ts";
import { choicePhrase } from "../../words/ordinals.ts";
import { looksForeign } from "../../words/shapes.ts";
import { splitBrackets } from "../../words/wording.ts";
import { answerBlocks } from "./answer-blocks.ts";
import { shareIn, stockOf } from "./stock.ts";

export interface Field extends Column {
  /** Its first filled cells. */
  sample: string[];
  kind: CellKind;
  /** Set when the column is about the person or the response, or is known to hold no preferences. */
  about?: PersonColumn | "nothing";
  evidence?: Evidence;
  /** Its role by an option or a saved layout. */
  given?: Casting;
}

/** A table of people, with what each column seems to hold. A field's title is its question, wherever that stands. */
export interface Form {
  table: Table;
  fields: Field[];
  /** Whether a survey service wrote it. Its columns may then be about anything. */
  isSurvey: boolean;
  /** Whether the questions stand in the rows, each before its answer. */
  isQuiz: boolean;
  /** The items, where they are known beforehand. */
  catalogue?: NameIndex;
  given: GivenRoles;
  /** What must be asked before the proposed layout can be trusted. */
  doubts: ReadIssue[];
}

/** Outside a survey, "Status" or "Language" is as likely an item. */
const SURVEY_ONLY: readonly Field["about"][] = ["finished", "status", "service"];
const SAMPLE = { perColumn: 40, inAll: 100_000 };
export const SOMEONE_ELSE =
  /supervis|partner|parent|tutor|teacher|advis|friend|manager|betreuer|mates?\b|colleague|work with/i;

/** Qualtrics adds columns for the order in which options were shown, for timings and for "other" texts. */
const QUALTRICS_EXTRA = /_(?:DO(?:_|$)|TEXT$|GROUP$|(?:First|Last) Click|Page Submit|Click Count)/;

/** SurveyMonkey asks for several details under one question: "About you [Student ID]". */
function detailIn({ title, sample }: Field): PersonColumn | undefined {
  const part = splitBrackets(title)?.part ?? "";
  const isDetail = /(?:name|\bid|number)\W*$/i.test(part) && mostly(sample, (cell) => !/^\d{1,2}$/.test(cell));
  return isDetail && 2 * new Set(sample).size > sample.length ? kindIn(PERSON_COLUMNS, part) : undefined;
}

function byHeader(field: Field, titles: ReadonlySet<string>): PersonColumn | undefined {
  // LimeSurvey can put a column's code before its wording.
  const { title, sample, code = /^([a-z]+)\. /.exec(title)?.[1] ?? "" } = field;
  const isQuizMark = titles.has(/^(?:points|feedback) - (.*)/.exec(title.toLowerCase())?.[1] ?? "\n");
  if (isQuizMark || QUALTRICS_EXTRA.test(code)) return "service";
  if (titles.has(`${title.toLowerCase()} - text`)) return undefined;
  if (/^(?:first|last)$/i.test(title) && titles.has("last") && !titles.has("second"))
    return /^f/i.test(title) ? "firstName" : "lastName";
  const named = kindIn(PERSON_COLUMNS, code) ?? kindIn(PERSON_COLUMNS, title);
  if (named === "time" && sample.length > 0 && !sample.some(isTime)) return undefined;
  if (named) return named !== "submitted" && named !== "service" && mostly(sample, isTimestamp) ? "time" : named;
  if (SOMEONE_ELSE.test(title) || choicePhrase(title)) return undefined;
  if (field.kind === "text" && /\byour (?:full )?name\b/i.test(title)) return "name";
  // Moodle's questionnaire numbers its rows so.
  return detailIn(field) ?? (title === "Response" && titles.has("submitted on:") ? "responseId" : undefined);
}

const isDay = (cell: string) => /^\d{1,4}([./-]) ?\d\d?\1 ?\d{2,4}\.?$/.test(cell) && isTime(cell);

function byCells(
  field: Field,
  fields: readonly Field[],
  table: Table,
  catalogue?: NameIndex,
): PersonColumn | undefined {
  const { title, sample } = field;
  const isMoment = (cell: string) => isTimestamp(cell) || (field === fields[0] && isDay(cell));
  const looks = mostly(sample, isEmail) ? "email" : mostly(sample, isMoment) && "time";
  if (!looks || SOMEONE_ELSE.test(title) || choicePhrase(title)) return undefined;
  // Items may be supervisors' addresses or time slots, which then recur within and across columns.
  const others = 2 * new Set(sample).size > sample.length ? [] : fields.filter((other) => other !== field);
  const isChosen = looks === "email" && shareIn(table, field, stockOf(table, others)) > 0.5;
  return isChosen || sample.some((cell) => catalogue?.find(cell)) ? undefined : looks;
}

/** What a given role says a column is about. Preferences are about neither the person nor the response. */
function byGivenRole({ role }: Casting, named: Field["about"]): Field["about"] {
  if (role === "id" || role === "code") {
    return named && ["username", "email", "name"].includes(named) ? named : role === "id" ? "person" : "number";
  }
  if (role === "ignored") return named === "service" ? named : "nothing";
  return role === "response" ? "responseId" : Object.hasOwn(PERSON_COLUMNS, role) ? (role as PersonColumn) : undefined;
}

export function describeForm(table: Table, given: GivenRoles, catalogue?: NameIndex): Form {
  const titles = new Set(table.columns.map(({ title }) => title.toLowerCase()));
  const sampleSize = Math.min(SAMPLE.perColumn, Math.ceil(SAMPLE.inAll / table.columns.length));
  const fields = table.columns.map((column): Field => {
    const sample = sampleOf(table, column, sampleSize);
    return { sample, kind: kindOf(sample), given: given.columns.get(column.index), ...column };
  });
  const blocks = answerBlocks(fields);
  for (const [place, field] of fields.entries()) {
    if (place > 0 && field.kind !== "text" && catalogue?.ids.has(field.title)) continue;
    field.title = blocks.wordings.get(field) ?? field.title;
    const named = blocks.others.has(field) ? "service" : byHeader(field, titles);
    field.about = named ?? byCells(field, fields, table, catalogue);
    field.evidence = field.about && (named ? "header" : "cells");
  }
  const isSurvey =
    blocks.wordings.size > 0 ||
    fields.some(({ about, code }) => code || about === "time" || about === "submitted" || about === "responseId") ||
    countWhere(fields, ({ about }) => about === "service") > 2;
  for (const field of fields) {
    if (!isSurvey && SURVEY_ONLY.includes(field.about)) field.about = undefined;
    if (field.given) [field.about, field.evidence] = [byGivenRole(field.given, field.about), field.given.evidence];
  }
  return { table, fields, isSurvey, isQuiz: blocks.wordings.size > 0, catalogue, given, doubts: [] };
}

export function fieldsAbout({ fields }: Form, ...subjects: Field["about"][]): Field[] {
  return subjects.flatMap((subject) => fields.filter(({ about }) => about === subject));
}

/** Whether the user has said what it holds, so that it is not to be asked about again. */
export function isSettled({ given }: Field): boolean {
  return given?.evidence === "given";
}

/** Takes a column out of the running, since its cells show that it holds no preferences. */
export function setAside(field: Field): void {
  [field.about, field.evidence] = ["nothing", "cells"];
}

/**
 * Whether it seems to be in a language that keener does not know. No word can then warn of a column about the person
 * or of a phrase for no choice, so that less is taken on trust.
 */
export function isUnfamiliar({ fields }: Form): boolean {
  const some = fields.slice(0, 60);
  const titles = some.map(({ title }) => title);
  return (
    [titles, [...new Set([...titles, ...some.flatMap(({ sample }) => sample.slice(0, 10))])]].some(looksForeign) &&
    !some.some(({ title }) => choicePhrase(title) || (kindIn(PERSON_COLUMNS, title) ?? "email") !== "email")
  );
}
