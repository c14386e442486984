// Which sheet of a workbook holds which table.
import { narrowed } from "../../../base/collections.ts";
import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { aim, aimedAt, type Hints, hintsFor } from "../../layout/hints.ts";
import { SIDE_KINDS, type SideKind } from "../../layout/types.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import type { Context } from "../../other-files.ts";
import { giveUp, type ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { sheetNamed, sheetNames } from "../../tables/sheets.ts";
import { headerKey, isKnownHeader } from "../../tables/vocabulary.ts";
import { asGroups, asItems, asRoster, type Likelihood, namesAgree, soundsLike, trial } from "./sheet-kinds.ts";

/** Past this, sheets are taken by their names alone. */
const MOST_TRIED = 30;

export function isSheetOf(kind: string, { name = "" }: Sheet): boolean {
  return headerKey(name) === kind;
}

/** The sheet that the user or a saved layout names. */
function sheetGiven(sheets: readonly Sheet[], { kind, sheet, saved }: Hints, file: string): Sheet | undefined {
  if (sheet !== undefined && sheets.some(({ name }) => name !== undefined))
    return sheetNamed(sheet, sheets, file, kind);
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
