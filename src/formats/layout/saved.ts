import { isRecord } from "../../base/untrusted.ts";
import { layoutIssue } from "../../messages/issues/layout.ts";
import { parseJson } from "../documents/json.ts";
import { OPTION_WORDS, type Source } from "../options.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { readText } from "../tables/text.ts";
import { type Layout, ROLES, TABLE_KINDS, type TableKind } from "./types.ts";

type Tests = Record<string, (value: unknown) => boolean>;

const isText = (value: unknown) => typeof value === "string";
const isAmong = (words: readonly unknown[]) => (value: unknown) => words.includes(value);
const isListOf = (test: Tests[string]) => (value: unknown) => Array.isArray(value) && value.every(test);
const maybe = (test: Tests[string]) => (value: unknown) => value === undefined || test(value);

const TABLE: Tests = {
  kind: isAmong(TABLE_KINDS),
  sheet: maybe(isText),
  headerRows: isListOf(Number.isInteger),
  orientation: isAmong(OPTION_WORDS.orientation),
  columns: Array.isArray,
  values: maybe(isAmong(OPTION_WORDS.values)),
  scale: maybe(isListOf(isText)),
  tiedBy: maybe(isListOf(isText)),
  meanings: maybe(isListOf((each) => isRecord(each) && isText(each.cell) && (each.item === null || isText(each.item)))),
  unacceptable: maybe((value) => isText(value) || Number.isFinite(value)),
};

const columnTests = (kind: TableKind): Tests => ({
  column: isText,
  header: isText,
  role: isAmong(ROLES[kind]),
  rank: maybe(Number.isInteger),
  item: maybe(isText),
});

/** A layout from a file or a request, which may have been edited. */
export function checkedLayout(value: unknown, file?: string): Layout {
  function check(part: unknown, tests: Tests, path: string): void {
    const field = Object.keys(tests).find((name) => !isRecord(part) || !tests[name](part[name]));
    if (field) giveUp(layoutIssue("bad-layout", { file, field: `${path}${field}` }));
  }
  check(value, { version: isAmong([1]), tables: Array.isArray }, "");
  for (const [at, table] of (value as Layout).tables.entries()) {
    check(table, TABLE, `tables[${at}].`);
    const tests = columnTests(table.kind);
    for (const [place, column] of table.columns.entries()) check(column, tests, `tables[${at}].columns[${place}].`);
  }
  return value as Layout;
}

export async function readLayout(source: Source, log: ReadingLog): Promise<Layout> {
  return checkedLayout(parseJson(await readText(source, undefined, log), source.name), source.name);
}
