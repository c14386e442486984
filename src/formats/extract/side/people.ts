import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { roleAnswers } from "../../layout/questions.ts";
import type { Context } from "../../other-files.ts";
import type { Line } from "../../tables/header.ts";
import { placeOf } from "../../tables/table.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import type { PairRecords, PersonRecord, PersonRecords } from "../records.ts";
import { isCounter, type Rows } from "./rows.ts";
import { tagReader } from "./tags.ts";

/** A mail program copies a contact as "Ada Lovelace <ada@example.org>". */
const CONTACT = /^([^<]*)<([^\s@<>]+@[^\s@<>]+)>[,;]?$/;

/** One fault names all the rows, since a column of words would otherwise give one for each. */
function readPriorities(rows: Rows): Map<Line, number> {
  const priorities = new Map<Line, number>();
  const [column] = rows.of("priority");
  const bad: Line[] = [];
  for (const line of column ? rows.table.lines.filter(({ cells }) => cells[column.index] !== "") : []) {
    const number = rows.readNumber(line.cells[column.index]);
    if (typeof number === "number") priorities.set(line, number);
    else bad.push(line);
  }
  if (bad.length > 0) {
    const facts = { rows: bad.map(({ row }) => row), cells: [...new Set(bad.map(({ cells }) => cells[column.index]))] };
    const answers = roleAnswers("roster", rows.table, column, ["ignored"]);
    rows.log.fault(
      sideIssue("priority-not-a-number", { ...answers, ...placeOf(rows.table, bad[0], column), ...facts }),
    );
  }
  return priorities;
}

export function personRecords(rows: Rows, context: Context): PersonRecords {
  const idColumn = rows.required("id", "email", "name", "lastName", "firstName", "code");
  const isCode = rows.of("id").length > 0;
  const isName = !isCode && rows.of("email").length === 0;
  const writtenId = (line: Line) => (isName && rows.name(line)) || line.cells[idColumn.index];
  const [readTags, priorities] = [tagReader(rows, "tags", context.tags), readPriorities(rows)];
  const lines = rows.byId("person", idColumn, (line) => CONTACT.exec(writtenId(line))?.[2] ?? writtenId(line));
  const records = Array.from(lines, ([id, [line]]): PersonRecord => {
    const [, shown, copied] = CONTACT.exec(writtenId(line)) ?? [];
    const [code, ...aliases] = rows.filled(line, "code");
    return {
      row: line.row,
      id,
      code: code ?? rows.text(line, "code"),
      aliases,
      name: copied ? shown.trim() || null : rows.name(line),
      email: copied ?? rows.text(line, "email") ?? (isEmail(id) ? id : rows.text(line, "email")),
      tags: readTags(line),
      priority: priorities.get(line) ?? (rows.of("priority")[0] && null),
    };
  });
  return { file: rows.table.file, records, isCounter: isCounter(records) };
}

/** The name by which a row of pins, bans or results gives its person. */
export function personIn(rows: Rows, line: Line): string {
  return (rows.of("person").length > 0 ? rows.text(line, "person") : rows.name(line)) ?? "";
}

export function pairRecords(rows: Rows): PairRecords {
  const { table, log } = rows;
  const columns = { person: rows.required("person", "lastName"), item: rows.required("item") };
  const records = table.lines.flatMap((line) => {
    const [person, items] = [personIn(rows, line), rows.filled(line, "item")];
    if (person && items.length > 0) return items.map((item) => ({ person, item, row: line.row }));
    const missing = person ? "item" : "person";
    log.fault(sideIssue("half-a-pair", { ...placeOf(table, line, columns[missing]), missing }));
    return [];
  });
  return { file: table.file, records };
}
