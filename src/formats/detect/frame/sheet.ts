import { allDistinct, mostly, narrowed } from "../../../base/collections.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { listOf } from "../../../messages/words.ts";
import { hintsFor } from "../../layout/hints.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp, ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { sheetNames } from "../../tables/sheets.ts";
import { levelsIn } from "../../words/lists.ts";
import type { Block } from "../preferences/block.ts";
import { type Form, fieldsAbout } from "../preferences/form.ts";
import { NAMING } from "../preferences/people.ts";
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
    tried.push({ sheet, form, block, items: new Set(itemsNamedBy(block).map(looseKey)) });
  }
  const others = tried;
  // A sheet whose rows are another's items is about those items.
  const listsItems = ({ fields }: Form, own: Block) =>
    others.some(
      ({ form, items }) =>
        form.fields !== fields &&
        fields
          .slice(0, 2)
          .filter((field, at) => at === 0 || !own.isSure || !own.fields.includes(field))
          .some(
            ({ sample, kind }) =>
              kind === "text" && allDistinct(sample) && mostly(sample, (cell) => items.has(looseKey(cell))),
          ),
    );
  const { saved } = hintsFor("preferences", options);
  const likely = narrowed(tried, [
    ({ form }) => form.table.isTurned === true || !isAboutItems(form.table),
    ({ form, block }) => !listsItems(form, block),
    ({ form }) => form.fields.length > 1,
    ({ sheet }) => sheet.name === saved?.sheet,
  ]);
  if (likely.length === 1) return likely[0].sheet;
  const names = sheetNames(likely.length > 0 ? likely.map(({ sheet }) => sheet) : sheets);
  const answers = names.map((name) => ({ choice: name, label: name }));
  // A sheet for each class has the same items as the others, and other people.
  const alike = likely.filter((one) =>
    likely.some((other) => other !== one && [...one.items].some((item) => other.items.has(item))),
  );
  if (alike.length > 1) {
    const together = sheetNames(alike.map(({ sheet }) => sheet));
    const people = alike.flatMap(({ form }) => [...new Set(fieldsAbout(form, ...NAMING)[0]?.sample)]);
    const all = { choice: together.join("/"), label: `${listOf(together, 6)} together` };
    answers.splice(5 * new Set(people).size < 4 * people.length ? answers.length : 0, 0, all);
  }
  const [choices, labels] = [answers.map(({ choice }) => choice), answers.map(({ label }) => label)];
  return giveUp(preferenceIssue("several-sheets", { file, option: "sheet", choices, labels }));
}
