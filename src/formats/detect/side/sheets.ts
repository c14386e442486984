// Which sheet of a workbook holds which table.
import { countWhere, narrowed } from "../../../base/collections.ts";
import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { aim, aimedAt, type Hints, hintsFor } from "../../layout/hints.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp, ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { sheetNamed, sheetNames } from "../../tables/sheets.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey, isKnownHeader } from "../../tables/vocabulary.ts";
import { totalOf } from "./amounts.ts";
import type { Cast } from "./cast.ts";
import { castOf, SIDE_KINDS, type SideKind } from "./layout.ts";
import { type Context, inPart, mentionsAmong, mentionsIn } from "./mentions.ts";
import { sideTableOf } from "./side-table.ts";
import { SHEET_NAMES } from "./words.ts";

/** Past this, sheets are taken by their names alone. */
const MOST_TRIED = 30;
const TRIED_ROWS = 2000;
/** A sheet with more columns of numbers is a grid of preferences, and no list. */
const MOST_NUMBERS = 4;

export function isSheetOf(kind: string, { name = "" }: Sheet): boolean {
  return headerKey(name) === kind;
}

const soundsLike = (kind: SideKind, { name = "" }: Sheet) =>
  kind !== "first" && SHEET_NAMES[kind].test(headerKey(name));

/** How a sheet would be read as this kind of table, with nothing said to the user. */
function trial(kind: SideKind, sheet: Sheet, context: Context): Cast | undefined {
  const [hints, log] = [{ kind, roles: [] }, new ReadingLog()];
  const start = { ...sheet, rows: sheet.rows.slice(0, TRIED_ROWS) };
  if (countWhere(start.rows, (row) => row.length > 0) < 2) return undefined;
  return castOf(sideTableOf(start, "", hints, context, log), hints, context, log);
}

/** The columns that tell the rows apart, by names that another table holds. */
function agreeingNames(cast: Cast | undefined, isMentioned: Context["items"]): Column[] {
  const names = (["id", "code", "title", "name", "email"] as const).flatMap((role) => cast?.of(role) ?? []);
  return names.filter((column) => cast?.isKey(column) && cast.agreement(column, isMentioned) > 0);
}

const namesAgree = (...given: Parameters<typeof agreeingNames>) => agreeingNames(...given).length > 0;

/** The sheet that the user or a saved layout names. */
function sheetGiven(sheets: readonly Sheet[], { kind, sheet, saved }: Hints, file: string): Sheet | undefined {
  if (sheet !== undefined && sheets[0].name !== undefined) return sheetNamed(sheet, sheets, file, kind);
  return sheets.find(
    ({ name = "", rows }) => rows.length > 0 && saved?.sheet && looseKey(name) === looseKey(saved.sheet),
  );
}

/** The sheet of a workbook that was given as one table: by its name, by its agreement with other files, or by its header. */
export function chooseSideSheet(
  all: readonly Sheet[],
  file: string,
  hints: Hints,
  context: Context,
  taken: readonly (string | undefined)[] = [],
): Sheet {
  const kind = hints.kind as SideKind;
  const given = sheetGiven(all, hints, file);
  if (given) return given;
  const filled = all.filter(({ rows }) => rows.length > 0);
  const names = { items: context.items, groups: context.groups }[kind as string] ?? context.people;
  const isTried = filled.length <= MOST_TRIED;
  const likely =
    filled.length < 2
      ? filled
      : narrowed(filled, [
          (sheet) => isSheetOf(kind, sheet),
          ({ name }) => !taken.includes(name),
          (sheet) => soundsLike(kind, sheet),
          (sheet) => isTried && namesAgree(trial(kind, sheet, context), names),
          ({ rows }) => rows.slice(0, 10).flat().some(isKnownHeader),
        ]);
  if (likely.length < 2) return likely[0] ?? all[0];
  const labels = sheetNames(likely);
  const choices = labels.map((name) => aim(kind, name));
  return giveUp(sideIssue("unclear-sheet", { file, table: kind, option: "sheet", choices, labels }));
}

/** The names that a sheet uses as preferences use items: in its header, or again and again in its cells. */
function namesChosenIn({ rows }: Sheet): string[] {
  const seen = new Set<string>();
  return rows.slice(0, TRIED_ROWS).flatMap((row, at) => {
    const isTop = at < 5 && countWhere(row, Boolean) > 2;
    const isRepeat = (cell: string) => seen.size === seen.add(cell).size;
    return row.filter((cell, column) => (isTop && column > 0) || /[;,>]/.test(cell) || isRepeat(cell));
  });
}

const chosenIn = (sheets: readonly Sheet[]) => mentionsAmong(() => sheets.flatMap(namesChosenIn));

type Likelihood = "sure" | "unsure" | undefined;

const hasRole = (cast: Cast, ...roles: Parameters<Cast["of"]>[0][]) => roles.some((role) => cast.of(role).length > 0);

/** A list of the items that another sheet chooses among, with something to say about them. */
function asItems(sheet: Sheet, others: readonly Sheet[]): Likelihood {
  const items = chosenIn(others);
  const headcount = Math.max(...others.map(({ rows }) => rows.length - 1));
  const cast = trial("items", sheet, { items, headcount });
  if (!cast || !namesAgree(cast, items)) return undefined;
  const [seats] = cast.of("capacity");
  const isHeaded = seats && cast.castings.get(seats.index)?.evidence === "header";
  // Small numbers and the ids 1, 2, 3 … agree with any grid.
  if (!isHeaded && !soundsLike("items", sheet) && agreeingNames(cast, items).every((each) => cast.isNumeric(each)))
    return undefined;
  if (isHeaded || hasRole(cast, "group", "openTo", "active", "withdrawn")) return "sure";
  const isGrid = countWhere(cast.table.columns, (column) => cast.isNumeric(column)) > MOST_NUMBERS;
  if (!seats) return cast.questions.length > 0 && !isGrid ? "unsure" : undefined;
  // A tally of the choices has such numbers too, and they add up to so many a person.
  const total = totalOf(cast, seats);
  return soundsLike("items", sheet) || (total > headcount && total < 2 * headcount) ? "sure" : "unsure";
}

/** Limits for names that the items give beside their own. */
function asGroups(sheet: Sheet, items: Sheet, others: readonly Sheet[]): Likelihood {
  const groups = mentionsIn([items]);
  const cast = trial("groups", sheet, { groups });
  const limited = mentionsIn([sheet]);
  const ofItems = trial("items", items, { groups: limited, items: chosenIn(others) });
  const isGroup = ({ index }: Column) => {
    const { role, runnersUp = [] } = ofItems?.castings.get(index) ?? {};
    return role === "group" || runnersUp.includes("group");
  };
  const isNamed = ofItems?.table.columns.some(
    (column) => isGroup(column) && ofItems.agreement(column, inPart(limited)) > 0,
  );
  const agrees = cast && (namesAgree(cast, groups) || hasRole(cast, "lastName"));
  return isNamed && agrees && (hasRole(cast, "capacity") || cast.questions.length > 0) ? "sure" : undefined;
}

/** A list of people matters only if it gives them tags or priority. */
function asRoster(sheet: Sheet, others: readonly Sheet[]): Likelihood {
  const people = mentionsIn(others);
  const cast = others.length > 0 && soundsLike("roster", sheet) ? trial("roster", sheet, { people }) : undefined;
  return cast && hasRole(cast, "tags", "priority") && namesAgree(cast, people) ? "sure" : undefined;
}

export interface SortedSheets {
  sides: Partial<Record<SideKind, Sheet>>;
  /** Those among which the preferences are. */
  rest: Sheet[];
}

/** Finds the tables that stand beside the preferences in their own workbook. `itemsFile` is the items' sheet, if it is elsewhere. */
export function sortSheets(
  all: readonly Sheet[],
  file: string,
  options: ReadOptions,
  itemsFile: Sheet | undefined,
  log: ReadingLog,
): SortedSheets {
  const chosen = sheetGiven(all, hintsFor("preferences", options), file);
  const ignored = aimedAt("ignored", options.sheet).map((name) => sheetNamed(name, all, file, "ignored"));
  let rest = all.filter((sheet) => sheet.rows.length > 0 && !ignored.includes(sheet));
  const sides: SortedSheets["sides"] = {};
  const candidates = () => (rest.length > 1 ? rest.filter((sheet) => sheet !== chosen) : []);

  function take(kind: SideKind, sheet: Sheet | undefined): void {
    if (!sheet) return;
    sides[kind] = sheet;
    rest = rest.filter((each) => each !== sheet);
  }

  function find(kind: SideKind, judge: (sheet: Sheet, others: Sheet[]) => Likelihood): void {
    if (sides[kind] || rest.length > MOST_TRIED) return;
    const judged = candidates().map((sheet) => ({
      sheet,
      is: judge(sheet, chosen ? [chosen] : rest.filter((each) => each !== sheet)),
    }));
    const likely = narrowed(
      judged.filter(({ is }) => is),
      [({ is }) => is === "sure", ({ sheet }) => soundsLike(kind, sheet)],
    );
    if (likely.length === 0) return;
    const [{ sheet, is }] = likely;
    const names = sheetNames(likely.map((each) => each.sheet));
    if (!options[kind] && (likely.length > 1 || is === "unsure")) {
      const choices = [...names.map((name) => aim(kind, name)), aim("ignored", names[0])];
      const labels = ["yes", ...names.slice(1).map((name) => `the sheet ${name} instead`), "no"];
      log.fault(
        sideIssue("unclear-side-sheet", { file, table: kind, sheet: names[0], option: "sheet", choices, labels }),
      );
      rest = rest.filter((each) => each !== sheet);
    } else if (is === "sure") take(kind, sheet);
  }

  for (const kind of SIDE_KINDS) {
    const given = options[kind] ? undefined : sheetGiven(all, hintsFor(kind, options), file);
    take(kind, given ?? candidates().find((sheet) => kind !== "first" && isSheetOf(kind, sheet)));
  }
  find("items", asItems);
  const items = itemsFile ?? sides.items;
  if (items) find("groups", (sheet, others) => asGroups(sheet, items, others));
  find("roster", asRoster);
  for (const kind of ["pins", "bans"] as const) find(kind, (sheet) => (soundsLike(kind, sheet) ? "unsure" : undefined));
  return { sides, rest: chosen ? [chosen] : rest };
}
