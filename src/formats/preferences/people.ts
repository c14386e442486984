import { allDistinct, mostly } from "../../base/collections.ts";
import { quote } from "../../messages/words.ts";
import { hintsFor } from "../layout/hints.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { type ReadingLog, someRows } from "../reading-log.ts";
import type { Respondents } from "../stated-problem.ts";
import type { Line } from "../tables/header.ts";
import { columnName, findColumn, placeOf, refuseColumn } from "../tables/table.ts";
import { isEmail, type PersonColumn } from "../tables/vocabulary.ts";
import { type Field, type Form, fieldsWith } from "./columns.ts";
import { itemOfColumn } from "./item-names.ts";
import { choicePhrase } from "./ordinals.ts";
import { areRanks } from "./question.ts";
import { isRemark, splitBrackets } from "./wording.ts";

/** One row, and who it is from. */
export interface Response {
  line: Line;
  id: string;
  /** Equal for the rows of one person. */
  key: string;
  name?: string;
  /** Whether the id is their name, which somebody else may share. */
  isName: boolean;
  /** Whether the id is only the number of the response or of its row. */
  isAnonymous: boolean;
}

/** A way to tell who a row is from. */
interface Identity {
  field: Field;
  read(line: Line): string;
  ignoresCase?: boolean;
  isAnonymous?: boolean;
}

const ANONYMOUS = /^(?:anon(?:ym(?:ous|e)?|im[oa]?|iem)|匿名)$/;
const NAMING: PersonColumn[] = [
  "person",
  "username",
  "token",
  "email",
  "number",
  "id",
  "name",
  "firstName",
  "lastName",
];

/** Whether a first column under an unknown header is part of the preferences, in a table that names nobody. */
function holdsPreferences(field: Field, { catalogue, table, fields }: Form): boolean {
  const { title, kind, sample } = field;
  if (choicePhrase(title) || splitBrackets(title) || kind === "ordinal") return true;
  if (kind !== "number" || title === "") return false;
  if (catalogue && itemOfColumn(title, title, catalogue)) return true;
  const rows = table.lines.slice(0, 20).map(({ cells }) => fields.map(({ index }) => Number(cells[index])));
  return !allDistinct(sample) || !sample.every((cell) => /^\d+(?:\.0)?$/.test(cell)) || rows.every(areRanks);
}

/** The column that names people, where no header says so: the first, or the only one of words beside numbers. */
function guessIdField(form: Form, taken: readonly Field[]): Field | undefined {
  const [first] = form.fields;
  if (!first.role && !taken.includes(first) && !holdsPreferences(first, form)) return first;
  const words = form.fields.filter(({ kind, role, title }) => kind === "text" && !role && !isRemark(title));
  const isAlone = first.kind === "number" && words.length === 1 && !taken.includes(words[0]);
  return isAlone && allDistinct(words[0].sample) ? words[0] : undefined;
}

/** Settles which column names the people. `taken` are those that the user says hold preferences. */
export function markIdColumn(form: Form, options: ReadOptions, taken: readonly Field[], log: ReadingLog): void {
  const { table, fields } = form;
  const { idColumn } = hintsFor("preferences", options);
  if (idColumn !== undefined) {
    const { index } = findColumn(table, idColumn) ?? refuseColumn(table, idColumn, "idColumn", "--id-column");
    for (const field of fields.filter((each) => each.index === index)) {
      field.isId = true;
      field.role ??= "person";
    }
  }
  const guess = form.isSurvey ? undefined : guessIdField(form, taken);
  if (!guess) return;
  if (fieldsWith(form, ...NAMING).length === 0) {
    guess.role = "person";
    if (guess.title) log.note(`People are named by column ${quote(guess.title)}. --id-column names another.`);
  } else if (guess.kind === "number" && NAMING.some((role) => fields[1]?.role === role)) {
    // Just before the column that names people, a counter or a code is no item.
    guess.role = "service";
  }
}

function nameReader(form: Form): Identity | undefined {
  const [whole, first, last] = (["name", "firstName", "lastName"] as const).map((role) =>
    fieldsWith(form, role).find(({ sample }) => sample.length > 0),
  );
  // Beside a first name, "Nom" or "Name" is the last name, and beside a last name "Nombre" is the first.
  const parts = (first || last ? [first ?? whole, last ?? whole] : [whole]).filter((field) => field !== undefined);
  if (parts.length === 0) return undefined;
  const read = ({ cells }: Line) =>
    parts
      .map(({ index }) => cells[index])
      .join(" ")
      .trim();
  return { field: parts[0], read, ignoresCase: form.isSurvey };
}

/** The ways to name a person, best first. */
function identities(form: Form): Identity[] {
  const from = (field: Field): Identity => {
    const isAddress = field.role === "email" || (field.role === "username" && mostly(field.sample, isEmail));
    return {
      field,
      read: ({ cells }) => (isAddress ? cells[field.index].toLowerCase() : cells[field.index]),
      ignoresCase:
        field.role === "username" || mostly(field.sample, isEmail) || (form.isSurvey && field.role === "number"),
      isAnonymous: form.isSurvey && (field.role === "id" || field.role === "responseId"),
    };
  };
  const chosen = form.fields.find(({ isId }) => isId);
  if (chosen) return [{ ...from(chosen), isAnonymous: false }];
  const name = nameReader(form) ?? [];
  const counters = fieldsWith(form, "id", "responseId").map(from);
  const personal = fieldsWith(form, "person", "username", "token", "email", "number").map(from);
  return [personal, ...(form.isSurvey ? [name, counters] : [counters, name])]
    .flat()
    .filter(({ field }) => field.sample.length > 0);
}

/** Who each row is from. In a survey, a row without the best kind of id takes the next best. */
export function identify(form: Form, lines: readonly Line[], log: ReadingLog): Response[] {
  const { table, isSurvey } = form;
  const readName = nameReader(form)?.read;
  const read = (way: Identity, line: Line) => {
    const id = way.read(line);
    return isSurvey && id.length < 10 && ANONYMOUS.test(looseKey(id)) ? "" : id;
  };
  const ways = identities(form).filter((way) => !isSurvey || lines.some((line) => read(way, line) !== ""));
  const [best] = ways;
  const isStrict = best && (best.field.isId || (!isSurvey && ways.length === 1) || best.field.role === "person");
  const others: number[] = [];
  const responses = lines.flatMap((line, at): Response[] => {
    const way = (isStrict ? [best] : ways).find((each) => read(each, line) !== "");
    if (isStrict && !way) {
      log.fault({ ...placeOf(table, line, best.field), message: "The person's id is missing." });
      return [];
    }
    if (way !== best) others.push(line.row);
    const id = way ? read(way, line) : best ? `response ${at + 1}` : String(at + 1);
    const name = readName?.(line);
    const key = way?.ignoresCase ? id.toLowerCase().replace(/\s+/g, " ") : id;
    const isName = name === id;
    return [{ line, id, key, name: name && !isName ? name : undefined, isName, isAnonymous: way?.isAnonymous ?? !way }];
  });
  if (!best || best.isAnonymous) {
    const source = best ? `by column ${quote(columnName(best.field))}` : "from 1";
    log.note(`No column names the people, so they are numbered ${source}. --id-column names one.`);
  } else if (others.length > 0) {
    log.note(`Column ${quote(columnName(best.field))} names nobody in ${someRows(others)}, so another id was used.`);
  }
  return responses;
}

/** The other names under which a roster or a pin may mention the person on a line. */
export function aliasReader(form: Form): (line: Line) => string[] {
  const ways = identities({ ...form, fields: form.fields.map((field) => ({ ...field, isId: false })) });
  return (line) => ways.filter(({ isAnonymous }) => !isAnonymous).map(({ read }) => read(line));
}

export function respondentsOf(form: Form, responses: readonly Response[]): Respondents {
  const readAliases = aliasReader(form);
  const readName = nameReader(form)?.read;
  const [code] = fieldsWith(form, "person", "username", "token", "number");
  const [email] = fieldsWith(form, "email");
  const records = responses.map(({ id, line }) => ({
    row: line.row,
    id,
    aliases: readAliases(line).filter(Boolean),
    code: code && (line.cells[code.index] || null),
    name: readName && (readName(line) || null),
    email: email && (line.cells[email.index] || null),
  }));
  const isCounter = responses.every(({ id }, at) => id === String(at + 1));
  return { file: form.table.file, records, isCounter, isAnonymous: responses.every(({ isAnonymous }) => isAnonymous) };
}
