import { LIMITS } from "../../base/limits.ts";
import { remembered } from "../../base/memo.ts";
import { quote } from "../../messages/words.ts";
import { looseKey, NameIndex } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp, type ReadingLog, someOf, someRows } from "../reading-log.ts";
import type { Line } from "../tables/header.ts";
import { refuseOver } from "../tables/limits.ts";
import { columnName, placeOf, someColumns } from "../tables/table.ts";
import { isBroken, meansNoChoice, namesWithSeparator, splitList } from "./cells.ts";
import type { Field, Form } from "./columns.ts";
import { gatherItems } from "./item-names.ts";
import type { Statements } from "./marks.ts";
import type { Choices, List } from "./question.ts";
import { asksForOrder, runsWorstFirst } from "./wording.ts";

/** Calls `visit` for each name on a line, best first. Names of equal rank are tied. */
type Walk = (line: Line, visit: (name: string, rank: number, field: Field) => void) => void;

const MOST_SPELLINGS = 5 * LIMITS.items;
const MOST_SEPARATORS_IN_NAME = 4;

/** Splits a list, and mends the names of known items that hold the separator themselves. */
function splitNames(cell: string, separator: string, catalogue?: NameIndex): string[] {
  const parts = splitList(cell, separator);
  const names: string[] = [];
  for (let at = 0; at < parts.length; ) {
    let length = catalogue ? Math.min(parts.length - at, MOST_SEPARATORS_IN_NAME + 1) : 1;
    const name = (space: string) => parts.slice(at, at + length).join(separator + space);
    while (length > 1 && !catalogue?.find(name(" ")) && !catalogue?.find(name(""))) length--;
    names.push(length > 1 && catalogue?.find(name(" ")) ? name(" ") : name(""));
    at += length;
  }
  return names;
}

function walkList(
  { fields: [field], separator }: List,
  lines: readonly Line[],
  { catalogue }: Form,
  { values }: ReadOptions,
  log: ReadingLog,
): Walk {
  const lists = () => lines.map(({ cells }) => cells[field.index]);
  const known = catalogue ?? new NameIndex(namesWithSeparator(lists(), separator));
  const isHeld = [...known.ids].some((id) => id.includes(separator));
  if (isHeld && !catalogue) log.note(`${quote(separator)} was read as part of a name in ${someOf(known.ids)}.`);
  return ({ cells }, visit) => {
    splitNames(cells[field.index], separator, isHeld ? known : undefined).forEach((level, rank) => {
      for (const name of separator === ">" ? splitList(level, "=") : [level]) {
        visit(name, values === "ticks" ? 0 : rank, field);
      }
    });
  };
}

/** A grid of tick boxes can put several items in one cell. They are tied, if each is an item elsewhere. */
function walkChoices(
  { fields, ranks }: Choices,
  lines: readonly Line[],
  { catalogue }: Form,
  { values }: ReadOptions,
  log: ReadingLog,
): Walk {
  let whole: Set<string> | undefined;
  const isItem = (name: string) => {
    if (catalogue) return catalogue.find(name) !== undefined;
    whole ??= new Set(lines.flatMap(({ cells }) => fields.map(({ index }) => cells[index])));
    return whole.has(name);
  };
  // Many names hold a comma, so it takes a list of items or a form's grid to split at one.
  const separators = catalogue || fields[0].title.endsWith("]") ? [";", ","] : [";"];
  const namesIn = remembered((cell: string) => {
    const separator = separators.find((sign) => cell.includes(sign));
    const parts = separator && !catalogue?.find(cell) ? splitNames(cell, separator, catalogue) : [];
    if (parts.length < 2 || !parts.every(isItem)) return [cell];
    log.note("Several items in one cell were read as equally good.");
    return parts;
  });
  return ({ cells }, visit) => {
    for (let at = 0; at < fields.length; at++) {
      const cell = cells[fields[at].index];
      if (cell !== "") for (const name of namesIn(cell)) visit(name, values === "ticks" ? 0 : ranks[at], fields[at]);
    }
  };
}

function noteAssumptions(
  question: Choices | List,
  { table, isSurvey }: Form,
  { values }: ReadOptions,
  log: ReadingLog,
): void {
  if (values === "items" || values === "reversed" || values === "ticks") return;
  if (values) log.note(`--values ${values} was not used, since the cells name items.`);
  const name = quote(columnName(question.fields[0]));
  if (runsWorstFirst(question.fields[0].title)) {
    const message = `Column ${name} seems to ask for the worst first. Give --values reversed if so, or --values items if the best is first.`;
    giveUp({ file: table.file, row: table.header?.row, message, option: "values", choices: ["reversed", "items"] });
  }
  if (question.layout === "choices") {
    const { ranks, fields } = question;
    const afterHole = ranks.findIndex((rank, at) => rank > (ranks[at - 1] ?? 0) + 1);
    if (afterHole >= 0)
      log.note(`There seems to be no column for the choice before ${quote(columnName(fields[afterHole]))}.`);
    if (!question.isHeaded) log.note(`The choices were read from ${someColumns(question.fields)}, best first.`);
  } else if (question.isSure || asksForOrder(question.fields[0].title, isSurvey)) {
    log.note(`Each cell of column ${name} was read as a list of items, best first.`);
  } else {
    const message = `The lists in column ${name} may be in order or merely ticked. Give --values items (best first) or --values ticks (all equally good).`;
    giveUp({ file: table.file, row: table.header?.row, message, option: "values", choices: ["items", "ticks"] });
  }
}

/** Reads preferences whose cells name items. */
export function readChoices(
  question: Choices | List,
  lines: readonly Line[],
  form: Form,
  options: ReadOptions,
  log: ReadingLog,
): Statements {
  const { table } = form;
  noteAssumptions(question, form, options, log);
  const walk =
    question.layout === "list"
      ? walkList(question, lines, form, options, log)
      : walkChoices(question, lines, form, options, log);
  const blanks = new Set<string>();
  const refusal = options.unacceptable === undefined ? undefined : looseKey(String(options.unacceptable));
  const isBlank = (name: string) => meansNoChoice(name) || looseKey(name) === refusal;

  function namesUsed(): NameIndex {
    const counts = new Map<string, number>();
    for (const line of lines) {
      walk(line, (name) => counts.set(name, (counts.get(name) ?? 0) + 1));
      refuseOver(MOST_SPELLINGS, counts.size, "different names of items", table.file);
    }
    for (const name of counts.keys()) if (isBlank(name) || isBroken(name)) counts.delete(name);
    return gatherItems(counts, table.file, log);
  }

  const items = form.catalogue ?? namesUsed();
  const itemNamed = remembered((name: string) => items.find(name));
  let entries = 0;
  const lastListedOn = new Map<string, Line>();
  const repeating = new Set<number>();
  const statements = lines.map((line) => {
    const ranking: (string | string[])[] = [];
    let previous: number | undefined;
    walk(line, (name, rank, field) => {
      const item = itemNamed(name);
      if (item === undefined) {
        if (isBlank(name)) blanks.add(name);
        else log.fault({ ...placeOf(table, line, field), ...items.unknown("item", name) });
      } else if (lastListedOn.get(item) === line) repeating.add(line.row);
      else {
        lastListedOn.set(item, line);
        const last = ranking[ranking.length - 1];
        if (rank !== previous) ranking.push(item);
        else if (Array.isArray(last)) last.push(item);
        else ranking[ranking.length - 1] = [last, item];
        previous = rank;
      }
    });
    entries += ranking.length;
    refuseOver(LIMITS.listEntries, entries, "listed items", table.file, line.row);
    return { ranking: options.values === "reversed" ? ranking.reverse() : ranking };
  });
  if (blanks.size > 0) log.note(`${someOf(blanks)} in a cell was read as no choice.`);
  if (repeating.size > 0) log.note(`A repeated choice counts once, at its best place: ${someRows([...repeating])}.`);
  return { items: [...items.ids], statements };
}
