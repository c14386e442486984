import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { sideNote } from "../../../messages/notes/side-tables.ts";
import { NO_LIMIT } from "../../../problem/document.ts";
import { looseKey } from "../../names.ts";
import type { Line } from "../../tables/header.ts";
import { placeOf } from "../../tables/table.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import type { GroupRecord, GroupRecords } from "../records.ts";
import { isCounter, type Rows } from "./rows.ts";

export function groupRecords(rows: Rows): GroupRecords {
  const { file } = rows.table;
  const idColumn = rows.required("id", "lastName", "firstName", "code", "email");
  const spellings = new Map<string, string>();
  const idOf = (line: Line) => {
    const id = (rows.of("id").length === 0 && rows.name(line)) || line.cells[idColumn.index];
    if (!spellings.has(looseKey(id))) spellings.set(looseKey(id), id);
    return spellings.get(looseKey(id)) as string;
  };
  const found = rows.byId("group", idColumn, idOf, (line) => ` (${rows.text(line, "capacity")})`);
  const [capacity, blankLimit] = [rows.required("capacity"), rows.hints.blankLimit];
  const blanks = [...found.values()].flat().filter(({ cells }) => cells[capacity.index] === "");
  if (blanks.length > 0 && blankLimit === undefined) {
    const answers = { option: "blankLimit", choices: ["none", "0"], labels: ["no limit", "nobody"] } as const;
    const facts = { groups: blanks.map(idOf), rows: blanks.map(({ row }) => row) };
    rows.log.fault(sideIssue("limits-blank", { ...placeOf(rows.table, blanks[0], capacity), ...facts, ...answers }));
  }
  const standIn = String(blankLimit === undefined || blankLimit === "none" ? NO_LIMIT : blankLimit);
  const total = (lines: readonly Line[], group: string, amount: "capacity" | "min") => {
    const column = rows.required(amount);
    const read = (line: Line) =>
      rows.amount(line.cells[column.index] || standIn, line, column, { amount, group, isWhole: false });
    const sum = lines.reduce((before, line) => before + (read(line) ?? 0), 0);
    return lines.length > 1 ? Number(sum.toPrecision(15)) : sum;
  };
  const unread: number[] = [];
  const records = Array.from(found, ([id, lines]): GroupRecord => {
    const [line] = lines;
    const withMin = lines.filter((each) => rows.text(each, "min"));
    const email = rows.text(line, "email");
    if (email && !isEmail(email)) unread.push(line.row);
    return {
      row: line.row,
      id,
      aliases: rows.filled(line, "code"),
      capacity: total(lines, id, "capacity"),
      min: withMin.length > 0 ? total(withMin, id, "min") : rows.of("min")[0] && null,
      email: email && !isEmail(email) ? null : email,
    };
  });
  if (unread.length > 0) rows.log.note(sideNote("addresses-unread", { file, rows: unread }));
  return { file, records, isCounter: isCounter(records) };
}
