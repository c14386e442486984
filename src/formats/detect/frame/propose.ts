// From a sheet to the table that holds its preferences, which may take some rearranging, and to their columns in it.
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { givenRoles } from "../../layout/given-roles.ts";
import { hintsFor } from "../../layout/hints.ts";
import { layoutOf, showTable } from "../../layout/view.ts";
import { NameIndex } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp, ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { nameOfColumn, type Table } from "../../tables/table.ts";
import type { Block } from "../preferences/block.ts";
import { describeForm, type Form } from "../preferences/form.ts";
import { proposeBlock } from "../preferences/propose.ts";
import { partedAtColons } from "./after-colons.ts";
import { filledDown } from "./filled-down.ts";
import { openPeopleTable } from "./open.ts";
import { checkUnshuffledOrder, unshuffled } from "./unshuffled.ts";

export interface Proposal {
  form: Form;
  block?: Block;
}

export function propose(
  sheet: Sheet,
  file: string,
  listed: NameIndex | undefined,
  options: ReadOptions & { sheetNames?: string[] },
  log: ReadingLog,
): Proposal {
  const hints = hintsFor("preferences", options);
  const keepsAllRows = [options.skipRows].flat().includes("none");
  const parted = partedAtColons(sheet);
  if (parted) log.note(preferenceNote("parted-at-colons", {}));
  const { table, doubts, items } = openPeopleTable(parted ?? sheet, file, { ...hints, keepsAllRows }, listed, log);
  const catalogue = listed ?? (items && new NameIndex(items));
  table.sheets = options.sheetNames;
  showTable(table, layoutOf("preferences", table, new Map()), log);
  if (table.lines.length === 0) giveUp(preferenceIssue("nobody-below-header", { file, row: table.header?.row }));
  if (table.signUps) hints.roles = ["#1=id", "#2=item", "#3=value"];

  function formOf(arranged: Table, into = log): Form {
    const form = describeForm(arranged, givenRoles(arranged, hints, into), catalogue);
    form.doubts.push(...doubts);
    return form;
  }

  const found = formOf(table);
  const sorted = unshuffled(found);
  if (sorted) log.note(preferenceNote("unshuffled", {}));
  const filled = found.isSurvey ? undefined : filledDown(table);
  const trial = new ReadingLog();
  const isPairs = filled && proposeBlock(formOf(filled.table, trial), options, trial)?.shape === "pairs";
  if (isPairs) log.note(preferenceNote("filled-down", { columns: filled.columns.map(nameOfColumn) }));
  const form = sorted ? formOf(sorted) : isPairs ? formOf(filled.table) : found;
  const block = proposeBlock(form, options, log);
  if (sorted) checkUnshuffledOrder(block, form);
  return { form, block };
}
