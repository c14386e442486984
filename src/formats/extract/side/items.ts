import { allDistinct, mostly } from "../../../base/collections.ts";
import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { sideNote } from "../../../messages/notes/side-tables.ts";
import type { Context } from "../../other-files.ts";
import type { Line } from "../../tables/header.ts";
import { type Column, placeOf } from "../../tables/table.ts";
import { yesOrNo } from "../../tables/vocabulary.ts";
import type { ItemRecord, ItemRecords } from "../records.ts";
import { isMarkedOff, isOnOffer, wordedAmount } from "./marks.ts";
import { isCounter, type Rows } from "./rows.ts";
import { tagReader } from "./tags.ts";

/** "Ng", "Ng: 0.5" and "Ng (1/2)" name a group and perhaps the load on it. */
function splitLoad(text: string): { group: string; load?: string } {
  const match = /[:=] ?(-?[\d.,/]+)$|\((-?[\d.,/]+)\)$/.exec(text.slice(-40));
  if (!match || match[0].length === text.length) return { group: text };
  return { group: text.slice(0, -match[0].length).trim(), load: match[1] ?? match[2] };
}

function groupsOf(rows: Rows, line: Line, item: string): ItemRecord["groups"] {
  const loads = rows.of("group").flatMap((column, at) => {
    const loadColumn = rows.of("load")[rows.of("load").length > 1 ? at : 0];
    const named = line.cells[column.index].split(/[;|\n]/).map((text) => text.trim());
    return named.filter(Boolean).map((text) => {
      const { group, load = (loadColumn && line.cells[loadColumn.index]) || "1" } = splitLoad(text);
      return [group, rows.amount(load, line, column, { amount: "load", item, group, isWhole: false }) ?? 1];
    });
  });
  return loads.length > 0 ? Object.fromEntries(loads) : rows.of("group").length > 0 ? null : undefined;
}

/** The line whose groups count for each line. An outline names a supervisor once, before the first of their items. */
function groupLines(rows: Rows, id: Column, { groups }: Context): (line: Line) => Line {
  const { table, hints } = rows;
  const [column] = rows.of("group");
  if (!column || hints.blankGroup === "none") return (line) => line;
  const above = new Map<Line, Line>();
  let named: Line | undefined;
  for (const line of table.lines) {
    if (line.cells[column.index] !== "") named = line;
    else if (named) above.set(line, named);
  }
  if (hints.blankGroup === "above") return (line) => above.get(line) ?? line;
  const names = table.lines.flatMap(({ cells }) => cells[column.index] || []);
  const isOutline = column.index < id.index && allDistinct(names) && names.length + above.size === table.lines.length;
  if (groups && isOutline && names.length > 1 && 4 * above.size >= table.lines.length) {
    const [[line, { cells }]] = above;
    const answers = { option: "blankGroup", choices: ["above", "none"], labels: ["yes", "no"] } as const;
    const facts = { item: line.cells[id.index], group: cells[column.index] };
    rows.log.fault(sideIssue("groups-blank", { ...placeOf(table, line, column), ...facts, ...answers }));
  }
  return (line) => line;
}

function answerOf(rows: Rows, line: Line, item: string, role: "mayClose" | "active"): boolean | null | undefined {
  const cell = rows.text(line, role);
  if (!cell) return cell as null | undefined;
  const answer = role === "active" ? isOnOffer(cell) : yesOrNo(cell);
  if (answer === undefined) {
    rows.log.fault(sideIssue("not-yes-or-no", { ...placeOf(rows.table, line, rows.required(role)), item, role, cell }));
  }
  return answer;
}

function withdrawalTest(rows: Rows): (line: Line, item: string) => boolean {
  // Where a column has only ticks, a blank is a no.
  const marks = rows.table.lines.flatMap((line) => rows.filled(line, "active"));
  const isTicked = marks.length > 0 && marks.every(isOnOffer);
  // A column of withdrawals that holds one word alone needs no translation.
  const words = new Set(rows.table.lines.flatMap((line) => rows.filled(line, "withdrawn")));
  const isOneMark =
    words.size === 1 && [...words].every((word) => isOnOffer(word) === undefined && /^\p{L}+$/u.test(word));
  return (line, item) => {
    const answer = answerOf(rows, line, item, "active");
    const isWithdrawn = rows
      .filled(line, "withdrawn")
      .some((cell) => yesOrNo(cell) ?? (isOneMark || isMarkedOff(cell)));
    return isWithdrawn || answer === false || (answer === null && isTicked);
  };
}

export function itemRecords(rows: Rows, context: Context): ItemRecords {
  const idColumn = rows.required("id", "code", "title");
  const [[capacity], [min]] = [rows.of("capacity"), rows.of("min")];
  const [readOpenTo, isWithdrawn] = [tagReader(rows, "openTo", context.tags), withdrawalTest(rows)];
  const groupLine = groupLines(rows, idColumn, context);
  const withdrawn: string[] = [];
  // One "4 or so" among numbers is a fault, but a column may be written as "4 pupils" or "2-4" throughout.
  const amounts = rows.table.lines.flatMap((line) => rows.filled(line, "capacity")).map(wordedAmount);
  const isWorded =
    amounts.length > 2 &&
    mostly(amounts, (each) => each?.unit || each?.least) &&
    new Set(amounts.map((each) => each?.unit)).size === 1;

  function seatsOf(line: Line, item: string): Pick<ItemRecord, "capacity" | "min"> {
    if (isWithdrawn(line, item)) {
      withdrawn.push(item);
      return { capacity: 0, min: null };
    }
    const written = rows.text(line, "capacity");
    const parts = isWorded ? wordedAmount(written ?? "") : undefined;
    const [seats, least] = [parts?.most ?? written, rows.text(line, "min") ?? parts?.least];
    const isStated = capacity && (seats || context.capacity === undefined);
    return {
      capacity: isStated
        ? rows.amount(seats ?? "", line, capacity, { amount: "capacity", item, isWhole: true })
        : undefined,
      min: least ? rows.amount(least, line, min ?? capacity, { amount: "min", item, isWhole: true }) : min && null,
    };
  }

  const lines = rows.byId("item", idColumn, ({ cells }) => cells[idColumn.index]);
  const records = Array.from(
    lines,
    ([id, [line]]): ItemRecord => ({
      row: line.row,
      id,
      code: rows.text(line, "code"),
      aliases: rows.filled(line, "code").slice(1),
      title: rows.text(line, "title"),
      description: rows.text(line, "description"),
      ...seatsOf(line, id),
      mayClose: answerOf(rows, line, id, "mayClose"),
      groups: groupsOf(rows, groupLine(line), id),
      openTo: readOpenTo(line),
    }),
  );
  if (withdrawn.length > 0) rows.log.note(sideNote("items-not-on-offer", { items: withdrawn }));
  const isLabelled = (name: string) =>
    name
      .split(/[([\])]| [-–] |: /)
      .slice(0, 5)
      .some((part) => part !== name && isMarkedOff(part.trim()));
  const labelled = records.filter(({ id, title, capacity }) => capacity !== 0 && isLabelled(title ?? id));
  if (labelled.length > 0) rows.log.note(sideNote("items-named-withdrawn", { items: labelled.map(({ id }) => id) }));
  return { file: rows.table.file, records, isCounter: isCounter(records) };
}
