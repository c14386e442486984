// Which columns say who a row is from.
import { allDistinct, bestOf, mostly } from "../../../base/collections.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import type { Casting, Role } from "../../layout/types.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { nameOfColumn } from "../../tables/table.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import { areRanks, choicePhrase } from "../../words/ordinals.ts";
import { isPlaceholder, isSentence, likenessToPeople, shapeOf } from "../../words/shapes.ts";
import { isAside, isRemark, splitBrackets } from "../../words/wording.ts";
import { type Field, type Form, fieldsAbout, isSettled, SOMEONE_ELSE, setAside } from "./form.ts";
import { itemOfColumn } from "./item-columns.ts";
import { keysIn, namesIn, sampleLines, shareIn, stockOf } from "./stock.ts";

export const NAMING: Field["about"][] = [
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

const isAnonymous = (cell: string) => /^anon/i.test(cell);

function naming(form: Form): Field[] {
  return fieldsAbout(form, ...NAMING).filter(({ sample }) => sample.length > 0);
}

/** The share of rows that the columns tell apart. */
function distinctness({ table }: Form, ...fields: Field[]): number {
  const columns = fields.map((field) => keysIn(table, field));
  return new Set(columns[0].map((_, row) => columns.map((keys) => keys[row]).join("\n"))).size / columns[0].length;
}

/** Sets aside the ids that were blanked out or rounded, under which everybody would be one person. */
export function dropPlaceholders(form: Form, log: ReadingLog): void {
  const spoilt = fieldsAbout(form, ...NAMING, "responseId").filter(
    (field) => !isSettled(field) && !allDistinct(field.sample) && mostly(field.sample, isPlaceholder),
  );
  for (const field of spoilt) setAside(field);
  const columns = spoilt.map(nameOfColumn);
  if (spoilt.length > 0) log.note(preferenceNote("placeholder-ids", { columns, example: spoilt[0].sample[0] }));
  if (!form.given.absent.has("id")) return;
  for (const field of naming(form)) if (!isSettled(field)) [field.about, field.evidence] = ["nothing", "given"];
}

/** Whether a first column under an unknown header is part of the preferences, in a table that names nobody. */
function holdsPreferences(field: Field, { catalogue, table, fields }: Form): boolean {
  const { title, kind, sample } = field;
  if (choicePhrase(title) || splitBrackets(title) || kind === "ordinal") return true;
  if (kind === "text") {
    // People may choose each other, but then each has one row.
    return !allDistinct(sample) && shareIn(table, field, stockOf(table, fields.slice(1, 20))) > 0.5;
  }
  if (kind !== "number") return false;
  const rows = table.lines.slice(0, 20).map(({ cells }) => fields.map(({ index }) => Number(cells[index])));
  if (title === "") return rows.length > 1 && rows.every(areRanks);
  if (catalogue && itemOfColumn(title, title, catalogue)) return true;
  const mayRepeat = sample.every((cell) => cell.length > 3);
  return (
    !(mayRepeat || allDistinct(sample)) || !sample.every((cell) => /^\d+(?:\.0)?$/.test(cell)) || rows.every(areRanks)
  );
}

/** Whether its cells could be names or ids: short, there in nearly every row, and of a stock of their own. */
function couldName(field: Field, { table, fields, catalogue }: Form): boolean {
  const { title, sample, about, given } = field;
  const isFree = !about || (about === "nothing" && field.evidence === "cells");
  if (!isFree || given || isRemark(title) || isAside(title) || SOMEONE_ELSE.test(title) || choicePhrase(title))
    return false;
  if (10 * namesIn(table, field).length < 9 * sampleLines(table, fields.length).length) return false;
  const isName = (cell: string) =>
    field.kind === "text"
      ? !isSentence(cell) && cell.split(" ").length < 6 && !/[;>|[{]|,.*,/.test(cell) && !catalogue?.find(cell)
      : /^\d{4,}$/.test(cell);
  const others = fields.filter((other) => other !== field && other.kind === field.kind).slice(0, 20);
  return mostly(sample, isName) && shareIn(table, field, stockOf(table, others)) < 0.2;
}

const isOneWord = ({ sample }: Field) => mostly(sample, (cell) => /^(?:Aa|A|a)$/.test(shapeOf(cell)));

/** Makes a column the id, or the first name where only the next one tells namesakes apart. */
function nameBy(field: Field, form: Form): void {
  const [before, next] = [-1, 1].map((step) => form.fields[form.fields.indexOf(field) + step]);
  const separates = (other: Field) => distinctness(form, field, other) > Math.max(0.9, distinctness(form, field) + 0.1);
  if (before && [before, field].every(isOneWord) && couldName(before, form) && separates(before)) {
    [before.about, before.evidence, field.about, field.evidence] = ["firstName", "cells", "lastName", "cells"];
    return;
  }
  const isHalf =
    next &&
    [field, next].every(isOneWord) &&
    couldName(next, form) &&
    (distinctness(form, next) > 0.6 || separates(next)) &&
    (form.isSurvey || distinctness(form, field, next) > distinctness(form, field));
  field.evidence = "cells";
  field.about = isHalf ? "firstName" : form.isSurvey && field.kind === "text" ? "name" : "person";
  if (isHalf) [next.about, next.evidence] = ["lastName", "cells"];
}

function noteGuess({ title }: Field, log: ReadingLog): void {
  if (title) log.note(preferenceNote("id-column-guessed", { header: title }));
}

/** Outside a survey, the first column names people unless its cells say otherwise. `taken` hold preferences. */
export function guessIdBeforehand(form: Form, taken: readonly Field[], log: ReadingLog): void {
  const { fields } = form;
  const [first] = fields;
  const countsRows = ({ sample }: Field) => sample.length > 5 && sample.every((cell, at) => cell === String(at + 1));
  for (const field of fields.slice(form.isSurvey ? 0 : 1, 4)) {
    if (!field.about && !field.given && !taken.includes(field) && countsRows(field)) setAside(field);
  }
  if (form.isSurvey || form.given.absent.has("id")) return;
  const isOpen = !first.about && !first.given && !taken.includes(first) && !holdsPreferences(first, form);
  if (fieldsAbout(form, ...NAMING).length > 0) {
    // Just before the column that names people, a counter or a code is no item.
    if (isOpen && first.kind === "number" && NAMING.includes(fields[1]?.about))
      [first.about, first.evidence] = ["service", "position"];
    return;
  }
  const words = fields.filter(({ kind, about, title }) => kind === "text" && !about && !isRemark(title));
  const alone = first.kind === "number" && words.length === 1 && allDistinct(words[0].sample) ? words : [];
  const better = (field: Field) =>
    couldName(field, form) && distinctness(form, field) > 0.8 && form.table.lines.length > 3;
  // A class or a year may stand first.
  const isFew = distinctness(form, first) < 0.6;
  const others = [...alone, ...(isFew || !isOpen ? fields.slice(0, 60).filter(better) : [])].filter(
    (field) => !taken.includes(field) && !field.given,
  );
  const guess = isOpen && !isFew ? first : (others[0] ?? (isOpen ? first : undefined));
  if (!guess) return;
  nameBy(guess, form);
  noteGuess(guess, log);
}

/** In a survey whose headers name nobody, a column beside the preferences may. Without it, repeated answers would count twice. */
export function guessIdAfterwards(form: Form, used: readonly Field[], log: ReadingLog): void {
  const isNamed = naming(form).some(({ about, sample }) => about !== "id" && !sample.every(isAnonymous));
  if (!form.isSurvey || isNamed || form.given.absent.has("id") || form.table.lines.length < 4) return;
  const isLikely = (field: Field) =>
    !used.includes(field) &&
    couldName(field, form) &&
    distinctness(form, field) > 0.7 &&
    (field.index < used[0].index || likenessToPeople(field.sample) > 0);
  const guess = bestOf(form.fields.slice(0, 100).filter(isLikely), ({ sample }) => likenessToPeople(sample));
  if (!guess) return;
  nameBy(guess, form);
  noteGuess(guess, log);
}

/** The roles of the columns about people. Their order of precedence is id, e-mail address, code, name, response. */
export function castPeople(form: Form): Map<Field, Casting> {
  const { isSurvey } = form;
  const filled = (...subjects: Field["about"][]) =>
    fieldsAbout(form, ...subjects).filter(({ sample }) => sample.length > 0);
  const first = (subject: Field["about"]) => filled(subject).find(isSettled) ?? filled(subject)[0];
  // Of two addresses under unknown headers, one may be a tutor's.
  const addresses = filled("email");
  const email =
    addresses.find(({ evidence }) => evidence !== "cells") ??
    bestOf(addresses, (field) => Math.round(4 * distinctness(form, field)));
  const counters: Field["about"][] = isSurvey ? [] : ["id", "responseId"];
  const id =
    form.fields.find(({ given }) => given?.role === "id") ??
    [...filled("person", "username", "token"), ...(email ? [] : filled("number", ...counters))].find(
      ({ given }) => !given,
    );
  const roleOf = (field: Field): Role => {
    const { about, given } = field;
    if (given || field === id) return given?.role ?? "id";
    if (field === email) return "email";
    if (about === "name" || about === "firstName" || about === "lastName")
      return field === first(about) ? about : "ignored";
    if (about === "id" || about === "responseId") return isSurvey ? "response" : "code";
    if (about === "status") return field.code === undefined ? "ignored" : about;
    if (about === "time" || about === "submitted" || about === "finished" || about === "holds") return about;
    return NAMING.includes(about) && (about !== "email" || field.evidence === "header") ? "code" : "ignored";
  };
  const letterCase = ({ about, sample }: Field) => {
    const areAddresses = mostly(sample, isEmail);
    if (about === "email" || (about === "username" && areAddresses)) return "lowered";
    return about === "username" || areAddresses || (isSurvey && about === "number") ? "ignored" : undefined;
  };
  const cast = (field: Field): Casting => ({
    role: roleOf(field),
    evidence: field.evidence ?? "header",
    letterCase: letterCase(field),
  });
  return new Map(form.fields.filter(({ about }) => about).map((field) => [field, cast(field)]));
}
