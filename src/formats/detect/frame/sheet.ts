import { allDistinct, mostly, narrowed } from "../../../base/collections.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { hintsFor } from "../../layout/hints.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp, ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { levelsIn } from "../../words/lists.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";
import { isAboutItems } from "./open.ts";

type Propose = (sheet: Sheet, log: ReadingLog) => { form: Form; block?: Block };

function itemsNamedBy(block: Block): string[] {
  const cells = block.fields.flatMap(({ sample }) => sample);
  if (block.shape === "list") return cells.flatMap((cell) => levelsIn(cell, block.separator).flat());
  return block.shape === "grid" ? block.parts : cells;
}

/** The one sheet of a workbook that holds preferences. */
export async function chooseSheet(
  sheets: Sheet[],
  file: string,
  options: ReadOptions,
  propose: Propose,
): Promise<Sheet> {
  if (sheets.length === 1) return sheets[0];
  const tried = [];
  for (const sheet of sheets) {
    const trial = new ReadingLog();
    const { form, block } = (await trial.attempt(() => propose(sheet, trial))) ?? {};
    if (!form || !block || !(block.isSure || block.fields.length > 1)) continue;
    tried.push({ sheet, form, items: new Set(itemsNamedBy(block).map(looseKey)) });
  }
  const others = tried;
  // A sheet whose rows are another's items is about those items.
  const listsItems = ({ fields }: Form) =>
    others.some(
      ({ form, items }) =>
        form.fields !== fields &&
        fields
          .slice(0, 2)
          .some(
            ({ sample, kind }) =>
              kind === "text" && allDistinct(sample) && mostly(sample, (cell) => items.has(looseKey(cell))),
          ),
    );
  const { saved } = hintsFor("preferences", options);
  const likely = narrowed(tried, [
    ({ form }) => form.table.isTurned === true || !isAboutItems(form.table),
    ({ form }) => !listsItems(form),
    ({ form }) => form.fields.length > 1,
    ({ sheet }) => sheet.name === saved?.sheet,
  ]).map(({ sheet }) => sheet);
  if (likely.length === 1) return likely[0];
  const choices = (likely.length > 0 ? likely : sheets).map(({ name = "" }) => name);
  return giveUp(preferenceIssue("several-sheets", { file, option: "sheet", choices }));
}
