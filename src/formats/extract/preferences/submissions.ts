// Which of a person's rows counts.
import { groupBy, mostly, narrowed } from "../../../base/collections.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { aim } from "../../layout/hints.ts";
import type { TableLayout } from "../../layout/types.ts";
import { areAlike } from "../../merge/traits.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { type Column, sampleOf, type Table } from "../../tables/table.ts";
import { type DateOrder, isTime, parseTime } from "../../tables/times.ts";
import { anyOf, headerKey, yesOrNo } from "../../tables/vocabulary.ts";
import { likenessToPeople } from "../../words/shapes.ts";
import { columnsCast } from "./columns.ts";
import type { Response } from "./responses.ts";

export interface RepeatOptions {
  repeats?: string;
  /** What the user has said of single ids. */
  byId: ReadonlyMap<string, string>;
  dateOrder?: DateOrder;
}

const WAY_WORDS = { last: "one person's last answer", first: "one person's first answer", apart: "different people" };

/** The fields that make an issue a question about the rows under one id. `forAll` makes "first" and "last" hold for everybody. */
export function answersAbout(id: string, ways: readonly (keyof typeof WAY_WORDS)[], forAll = false) {
  const choices = ways.map((way) => (forAll && way !== "apart" ? way : aim("preferences", `${id}=${way}`)));
  return { option: "repeats" as const, choices, labels: ways.map((way) => WAY_WORDS[way]) };
}

/** Makes a person of each row under the layout's shared ids. */
export function withSharedApart(people: Response[][], { sharedIds }: TableLayout, log: ReadingLog): Response[][] {
  const shared = new Set(
    people.filter((own) => sharedIds && own.length > 1 && own.some(({ id }) => sharedIds.includes(id))),
  );
  if (shared.size === 0) return people;
  log.note(preferenceNote("shared-ids", { ids: Array.from(shared, ([{ id }]) => id) }));
  const alone = (each: Response) => [{ ...each, id: `${each.id} (row ${each.line.row})`, isAnonymous: true }];
  return people
    .flatMap((own) => (shared.has(own) ? own.map(alone) : [own]))
    .sort(([a], [b]) => a.line.row - b.line.row);
}

function finishedTest(table: Table, layout: TableLayout): (response: Response) => boolean {
  const [finished] = columnsCast(table, layout, "finished");
  const submitted = columnsCast(table, layout, "submitted").find((column) => sampleOf(table, column, 1).length > 0);
  return ({ line: { cells } }) =>
    (!finished || yesOrNo(cells[finished.index]) !== false) && (!submitted || cells[submitted.index] !== "");
}

/** The orders of day and month under which every date in the columns exists. */
function dateOrders({ lines }: Table, times: readonly Column[], given?: DateOrder): DateOrder[] {
  if (given) return [given];
  const cells = times.flatMap(({ index }) => lines.map(({ cells }) => cells[index])).filter(isTime);
  return (["dmy", "mdy"] as const).filter((order) => cells.every((cell) => parseTime(cell, order) !== undefined));
}

/** The responses that no other is known to be later than. */
function latest(responses: readonly Response[], times: readonly Column[], order: DateOrder): Response[] {
  const moments = responses.map(({ line }) =>
    times.reduce((last, { index }) => Math.max(last, parseTime(line.cells[index], order) ?? 0), 0),
  );
  const last = moments.reduce((a, b) => Math.max(a, b));
  return responses.filter((_, at) => moments[at] === last || moments[at] === 0);
}

const CLASS = anyOf("class form (?:tutor|year)group homeroom klasse classe");

/** A column that was not read, and holds people's names: a parent's address may stand beside each child's. */
function unreadNames(table: Table, layout: TableLayout): Column | undefined {
  if (columnsCast(table, layout, "name", "firstName").length > 0) return undefined;
  return columnsCast(table, layout, "ignored").find((column) => {
    const sample = sampleOf(table, column);
    const isOwn =
      10 * sample.length >= 9 * Math.min(40, table.lines.length) && 4 * new Set(sample).size > 3 * sample.length;
    return isOwn && mostly(sample, (cell) => /^\p{L}\D*$/u.test(cell)) && likenessToPeople(sample) > 0;
  });
}

/** What suggests that the rows under one id are from several people: unlike names, or namesakes' classes. */
function signOfSeveral(
  rows: readonly Response[],
  { columns }: Table,
  unread: Column | undefined,
): { names: string[] } | { classes: string[] } | undefined {
  const names = [...new Set(rows.flatMap(({ name, line }) => name ?? ((unread && line.cells[unread.index]) || [])))];
  if (names.some((name) => !areAlike(name, names[0]))) return { names };
  const column = rows[0].isName ? columns.find(({ title }) => CLASS.test(headerKey(title))) : undefined;
  const classes = column ? rows.map(({ line }) => line.cells[column.index]).filter(Boolean) : [];
  return new Set(classes.map(headerKey)).size > 1 ? { classes: [...new Set(classes)] } : undefined;
}

const rowsOf = (responses: readonly Response[]) => responses.map(({ line }) => line.row);

/** One response a person, from each person's rows: the latest of their finished ones, or else of those that hold an answer. */
export function oneEach(
  people: readonly Response[][],
  table: Table,
  layout: TableLayout,
  { repeats: forAll, byId, dateOrder }: RepeatOptions,
  log: ReadingLog,
): Response[] {
  const { file } = table;
  const times = columnsCast(table, layout, "submitted", "time");
  const answers = columnsCast(table, layout, "choice", "list", "value");
  const isIdGiven = layout.columns.some(({ role, evidence }) => role === "id" && evidence === "given");
  const isFinished = finishedTest(table, layout);
  const isAnswered = ({ line }: Response) => answers.some(({ index }) => line.cells[index] !== "");
  const answerOf = ({ line }: Response) => JSON.stringify(answers.map(({ index }) => line.cells[index]));
  const unread = people.some(({ length }) => length > 1) ? unreadNames(table, layout) : undefined;
  let orders: DateOrder[] | undefined;

  function choose(all: Response[]): Response {
    const repeats = byId.get(all[0].id) ?? forAll;
    const sign = repeats || isIdGiven ? undefined : signOfSeveral(all, table, unread);
    const about = (own: Response[], { id, line }: Response) => ({ file, row: line.row, person: id, rows: rowsOf(own) });
    if (sign)
      log.fault(
        preferenceIssue("several-under-one-id", {
          ...about(all, all[0]),
          ...sign,
          ...answersAbout(all[0].id, "names" in sign ? ["apart", "last"] : ["last", "apart"]),
        }),
      );
    const usable = narrowed(all, [isAnswered, isFinished]);
    orders ??= dateOrders(table, times, dateOrder);
    const readings = orders.map((order) => new Set(latest(usable, times, order)));
    const open = usable.filter((each) => readings.length === 0 || readings.some((kept) => kept.has(each)));
    const isDateOpen = readings.length > 1 && readings.every((kept) => kept.size < open.length);
    const last = open[open.length - 1];
    if (new Set(open.map(answerOf)).size > 1 && (isDateOpen || !repeats)) {
      log.fault(
        isDateOpen
          ? preferenceIssue("unclear-date-order", {
              ...about(open, last),
              option: "dateOrder",
              choices: orders,
              labels: ["the day first", "the month first"],
            })
          : preferenceIssue("unclear-repeats", {
              ...about(open, last),
              ...answersAbout(last.id, ["last", "first", "apart"], true),
            }),
      );
    }
    return repeats === "first" ? open[0] : last;
  }

  const kept: { person: string; row: number }[] = [];
  const counted = people.map((all) => {
    if (all.length === 1) return all[0];
    const chosen = choose(all);
    kept.push({ person: chosen.id, row: chosen.line.row });
    return chosen;
  });
  if (kept.length > 0) {
    counted.sort((a, b) => a.line.row - b.line.row);
    log.note(preferenceNote("repeated-submissions", { kept, isFirst: forAll === "first" && times.length === 0 }));
  }
  const alike = [...groupBy(counted, ({ id }) => id.toLowerCase()).values()].filter(({ length }) => length > 1);
  if (alike.length > 0) log.note(preferenceNote("ids-differ-in-case", { ids: alike.flat().map(({ id }) => id) }));
  const isVoid = (response: Response) => response.isAnonymous && !isAnswered(response);
  const unfinished = rowsOf(counted.filter((response) => !isFinished(response) && isAnswered(response)));
  const voided = rowsOf(counted.filter(isVoid));
  if (unfinished.length > 0) log.note(preferenceNote("unfinished-responses", { rows: unfinished }));
  if (voided.length > 0) log.note(preferenceNote("void-responses", { rows: voided }));
  return counted.filter((response) => !isVoid(response));
}
