import { looseKey } from "../names.ts";
import { columnIndex } from "../tables/column-letters.ts";
import { splitOption } from "../tables/csv.ts";
import { findColumn, refuseColumn } from "../tables/table.ts";
import type { Field, Form } from "./columns.ts";

/** The first and last index of "H:M", "8-13" or "Art:Law". Capitals are letters, unless both are headers. */
function rangeIn(name: string, { table }: Form): (number | undefined)[] {
  const ends = name.split(/:|\.\.|(?<=^[A-Z]{1,3}|^\d{1,5})-/).map((end) => end.trim());
  if (ends.length !== 2) return [];
  const areHeaders = ends.every((end) => table.columns.some(({ title }) => title === end));
  const areLetters = !areHeaders && ends.every((end) => /^[A-Z]{1,3}$/.test(end));
  return ends.map((end) => (areLetters ? columnIndex(end) : findColumn(table, end)?.index));
}

function lookUp(name: string, form: Form): Field[] {
  const single = findColumn(form.table, name)?.index;
  const [from, to] = single === undefined ? rangeIn(name, form) : [single, single];
  if (from !== undefined && to !== undefined) return form.fields.filter(({ index }) => index >= from && index <= to);
  const start = looseKey(name);
  const matches = ({ title, code = "" }: Field) =>
    looseKey(title).startsWith(start) || looseKey(code).startsWith(`${start}_`);
  return start === "" ? [] : form.fields.filter(matches);
}

/** The columns that the user named: headers, letters, ranges, or the words with which a question starts. */
export function namedFields(form: Form, wanted: string | readonly string[]): Field[] {
  const isOneName = typeof wanted === "string" && lookUp(wanted, form).length > 0;
  const names = isOneName ? [wanted] : splitOption(wanted);
  const named = (names.length > 0 ? names : [""]).flatMap((name) => {
    const found = lookUp(name, form);
    return found.length > 0 ? found : refuseColumn(form.table, name, "choiceColumns", "--choice-columns");
  });
  return [...new Set(named)];
}
