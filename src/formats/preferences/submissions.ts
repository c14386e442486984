import { groupBy, narrowed } from "../../base/collections.ts";
import { listOf, quote } from "../../messages/words.ts";
import { fold } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { type ReadingLog, someOf, someRows } from "../reading-log.ts";
import type { Line } from "../tables/header.ts";
import { type DateOrder, isTime, parseTime } from "../tables/times.ts";
import { anyOf, headerKey, yesOrNo } from "../tables/vocabulary.ts";
import { type Field, type Form, fieldsWith } from "./columns.ts";
import type { Response } from "./people.ts";

/** Qualtrics' codes and words for responses that are previews, tests or spam. */
const NOT_REAL = /^(?:1|2|8|9|12|17|.*preview|survey test|.*spam)$/i;

const SEATS = anyOf(
  "(?:max(?:imum)?|numberof|available)?(?:capacity|capacities|seats|places|spaces|slots)(?:available)?",
);

/** A row of seats among the people would be taken for one of them. It may go unread only if the items are listed. */
function withoutSeatsRow({ table: { file, lines }, catalogue, isSurvey }: Form, log: ReadingLog): Line[] {
  const isSeats = (line?: Line) => line && SEATS.test(headerKey(line.cells.find(Boolean) ?? ""));
  const seats = isSurvey ? undefined : [lines[0], lines.at(-1)].find(isSeats);
  if (!seats) return lines;
  const message = "It holds seats, not a person's preferences. Give the seats with --items, a row for each item.";
  if (catalogue) log.note(`Row ${seats.row} holds seats and was skipped: only those of the list of items count.`);
  else log.fault({ file, row: seats.row, message, option: "items" });
  return lines.filter((line) => line !== seats);
}

/** The rows that are somebody's answer: no seats, repeated headers, rows of dashes, previews or tests. */
export function realLines(form: Form, log: ReadingLog): Line[] {
  const { header } = form.table;
  const lines = withoutSeatsRow(form, log);
  const status = fieldsWith(form, "status").find(({ code }) => code !== undefined);
  const isHeader = ({ cells }: Line) => header?.cells.every((title, index) => cells[index] === title);
  const isRule = ({ cells }: Line) => cells.every((cell) => /^[-–—]*$/.test(cell));
  const isTrial = ({ cells }: Line) => status !== undefined && NOT_REAL.test(cells[status.index]);
  const trials = lines.filter(isTrial).map(({ row }) => row);
  if (trials.length > 0) log.note(`Previews, tests and spam were left out: ${someRows(trials)}.`);
  return lines.filter((line) => !isHeader(line) && !isTrial(line) && !isRule(line));
}

function finishedTest(form: Form): (response: Response) => boolean {
  const [finished] = fieldsWith(form, "finished");
  const submitted = fieldsWith(form, "submitted").find(({ sample }) => sample.length > 0);
  return ({ line: { cells } }) =>
    (!finished || yesOrNo(cells[finished.index]) !== false) && (!submitted || cells[submitted.index] !== "");
}

/** The orders of day and month under which every date in the columns exists. */
function dateOrders({ table }: Form, times: readonly Field[], given?: DateOrder): DateOrder[] {
  if (given) return [given];
  const cells = times.flatMap(({ index }) => table.lines.map(({ cells }) => cells[index])).filter(isTime);
  return (["dmy", "mdy"] as const).filter((order) => cells.every((cell) => parseTime(cell, order) !== undefined));
}

/** The responses that no other is known to be later than. */
function latest(responses: readonly Response[], times: readonly Field[], order: DateOrder): Response[] {
  const moments = responses.map(({ line }) =>
    times.reduce((last, { index }) => Math.max(last, parseTime(line.cells[index], order) ?? 0), 0),
  );
  const last = moments.reduce((a, b) => Math.max(a, b));
  return responses.filter((_, at) => moments[at] === last || moments[at] === 0);
}

/** "Ben", "B. Okafor" and "Okafor, Benjamin" may be one person. "Ada Okafor" is his sister, on a parent's address. */
function areAlike(one: string, other: string): boolean {
  const [fewer, more] = [one, other]
    .map(
      (name) =>
        fold(name)
          .match(/[\p{L}\d]+/gu)
          ?.slice(0, 10) ?? [],
    )
    .sort((a, b) => a.length - b.length);
  return fewer.every((word) => more.some((each) => each.startsWith(word.slice(0, 3)) || word.startsWith(each)));
}

const CLASS = anyOf("class form (?:tutor|year)group homeroom klasse classe");

/** What suggests that the rows under one id are from several people: unlike names, or namesakes' classes. */
function signOfSeveral(rows: readonly Response[], { fields }: Form): string | undefined {
  const names = [...new Set(rows.flatMap(({ name }) => name ?? []))];
  if (names.some((name) => !areAlike(name, names[0]))) return `as ${someOf(names)}`;
  const column = rows[0].isName ? fields.find(({ title }) => CLASS.test(headerKey(title))) : undefined;
  const classes = column ? rows.map(({ line }) => line.cells[column.index]).filter(Boolean) : [];
  return new Set(classes.map(headerKey)).size > 1 ? `from ${someOf(new Set(classes))}` : undefined;
}

/** One response a person: the latest of their finished ones, or else of those that hold an answer. */
export function oneEach(
  responses: readonly Response[],
  answers: readonly Field[],
  form: Form,
  options: ReadOptions,
  log: ReadingLog,
): Response[] {
  const { file } = form.table;
  const times = fieldsWith(form, "submitted", "time");
  const isFinished = finishedTest(form);
  const isAnswered = ({ line }: Response) => answers.some(({ index }) => line.cells[index] !== "");
  const answerOf = ({ line }: Response) => JSON.stringify(answers.map(({ index }) => line.cells[index]));
  let orders: DateOrder[] | undefined;

  function choose(all: Response[]): Response {
    const doubt = options.repeats || options.idColumn !== undefined ? undefined : signOfSeveral(all, form);
    if (doubt) {
      const [{ id: person, line }] = all;
      const message = `${quote(person)} answered ${doubt}, in ${someRows(all.map(({ line }) => line.row))}. If they are different people, give them different ids, or another --id-column. If not, give --repeats last.`;
      log.fault({ file, row: line.row, person, message, option: "repeats", choices: ["last"] });
    }
    const usable = narrowed(all, [isAnswered, isFinished]);
    orders ??= dateOrders(form, times, options.dateOrder);
    const readings = orders.map((order) => new Set(latest(usable, times, order)));
    const open = readings.length > 0 ? usable.filter((each) => readings.some((kept) => kept.has(each))) : usable;
    const isDateOpen = readings.length > 1 && readings.every((kept) => kept.size < open.length);
    if (new Set(open.map(answerOf)).size > 1 && (isDateOpen || !options.repeats)) {
      const { id: person, line } = open[open.length - 1];
      const start = `${quote(person)} answered differently in ${someRows(open.map(({ line }) => line.row))}`;
      log.fault({
        file,
        row: line.row,
        person,
        ...(isDateOpen
          ? {
              message: `${start}, and which is later depends on whether dates put the day or the month first. Give --date-order dmy or --date-order mdy.`,
              option: "dateOrder",
              choices: orders,
            }
          : {
              message: `${start}, and no time shows which is later. Give --repeats last or --repeats first, or --id-column if they are different people.`,
              option: "repeats",
              choices: ["last", "first"],
            }),
      });
    }
    return open[options.repeats === "first" ? 0 : open.length - 1];
  }

  const repeated: string[] = [];
  const counted = Array.from(groupBy(responses, ({ key }) => key).values(), (all) => {
    if (all.length === 1) return all[0];
    const chosen = choose(all);
    repeated.push(`${quote(chosen.id)} (row ${chosen.line.row})`);
    return chosen;
  }).sort((a, b) => a.line.row - b.line.row);
  if (repeated.length > 0) {
    const which = options.repeats === "first" && times.length === 0 ? "first" : "latest";
    log.note(`Of repeated submissions only the ${which} complete one counts: ${listOf(repeated, 6)}.`);
  }
  const alike = [...groupBy(counted, ({ id }) => id.toLowerCase()).values()].filter(({ length }) => length > 1);
  if (alike.length > 0) {
    log.note(`Ids that differ only in letter case are different people: ${someOf(alike.flat().map(({ id }) => id))}.`);
  }
  const rowsOf = (test: (response: Response) => boolean) => counted.filter(test).map(({ line }) => line.row);
  const isVoid = (response: Response) => response.isAnonymous && !isAnswered(response);
  const unfinished = rowsOf((response) => isAnswered(response) && !isFinished(response));
  const voided = rowsOf(isVoid);
  if (unfinished.length > 0) log.note(`Unfinished responses count as far as they go: ${someRows(unfinished)}.`);
  if (voided.length > 0) log.note(`Responses with neither a name nor a preference were left out: ${someRows(voided)}.`);
  return counted.filter((response) => !isVoid(response));
}
