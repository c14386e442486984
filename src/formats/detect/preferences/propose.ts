// From a table to a proposed layout. Headers suggest one, and the cells then confirm, mend or cast doubt on it.

import { doubt } from "../../../messages/issues/doubts.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { PEOPLE_AFTER_ALL } from "../../../messages/roles.ts";
import { spanOf } from "../../layout/questions.ts";
import type { Casting, Role, TableLayout } from "../../layout/types.ts";
import { layoutOf } from "../../layout/view.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { columnName } from "../../tables/table.ts";
import { checkedChoices } from "../checks/choices.ts";
import { checkedGrid } from "../checks/grid.ts";
import { checkLeftovers } from "../checks/leftovers.ts";
import { checkTableBeside } from "../checks/second-table.ts";
import { isAboutItems } from "../frame/open.ts";
import { shuffledWording } from "./answer-blocks.ts";
import { type Block, ranksFromOne } from "./block.ts";
import { askWhichColumns, likeliestBlocks } from "./find-block.ts";
import type { Field, Form } from "./form.ts";
import { chosenFields, givenBlock } from "./given-block.ts";
import { shortListsIn } from "./lists.ts";
import { namedPairs, pairsByCells } from "./pairs.ts";
import { castPeople, dropPlaceholders, guessIdAfterwards, guessIdBeforehand } from "./people.ts";
import { byStock } from "./stock.ts";

function askForColumns(form: Form): void {
  const { table, fields } = form;
  const open = fields.filter(({ about, kind }) => !about && kind !== "empty").slice(0, 200);
  const sets = byStock(table, open).filter(({ length }) => length > 1);
  const choices = [...sets.map((set) => spanOf(table, set)), ...fields.map(columnName)];
  const place = { file: table.file, row: table.header?.row };
  form.doubts.push(preferenceIssue("no-preferences", { ...place, option: "choiceColumns", choices }));
}

function findBlock(form: Form, options: ReadOptions, log: ReadingLog): Block | undefined {
  const { table, fields, doubts } = form;
  const place = { file: table.file, row: table.header?.row };
  const chosen = chosenFields(form, options);
  const crossed = chosen.length > 0 ? undefined : pairsByCells(form, options);
  if (!crossed && isAboutItems(table) && !table.isTurned && form.given.columns.size === 0 && !options.orientation) {
    doubts.push(
      preferenceIssue("items-as-preferences", {
        ...place,
        option: "idColumn",
        choices: [spanOf(table, [fields[0]])],
        labels: [PEOPLE_AFTER_ALL],
      }),
    );
  }
  if (crossed) return crossed;
  guessIdBeforehand(form, chosen, log);
  const given = (chosen.length > 0 ? undefined : namedPairs(form)) ?? givenBlock(form, chosen, options);
  if (given) return given;
  const shuffled = shuffledWording(fields);
  if (shuffled) doubts.push(preferenceIssue("shuffled-questions", { ...place, header: shuffled.title }));
  const blocks = likeliestBlocks(form, options);
  if (blocks.length === 0) askForColumns(form);
  if (blocks.length > 1)
    doubts.push(
      askWhichColumns(
        form,
        blocks.map((block) => block.fields),
      ),
    );
  return blocks[0];
}

/** Above pairs, a header that has a number over the numbers is more likely the first pair. */
function checkHeaderOfPairs(block: Block, { table, doubts }: Form, { headerRow }: ReadOptions): void {
  const { file, header } = table;
  if (!header || headerRow !== undefined || block.shape !== "pairs" || !/^\d+$/.test(block.value?.title ?? "")) return;
  const answers = { choices: ["none", String(header.row)], labels: ["a person", "the header"] };
  const cells = header.cells.filter(Boolean).slice(0, 4);
  doubts.push(doubt("header-or-person", { file, row: header.row, cells, option: "headerRow", ...answers }));
}

/** The columns that hold the preferences, as far as can be told. What is left open joins the form's doubts. */
export function proposeBlock(form: Form, options: ReadOptions, log: ReadingLog): Block | undefined {
  dropPlaceholders(form, log);
  let block = findBlock(form, options, log);
  if (!block) return undefined;
  if (block.shape === "choices" && block.fields.length === 1) block = shortListsIn(block.fields[0], form) ?? block;
  checkHeaderOfPairs(block, form, options);
  if (options.choiceColumns === undefined) checkTableBeside(block, form, options);
  if (options.choiceColumns === undefined && form.given.whole.size === 0 && form.doubts.length === 0) {
    if (block.shape === "choices") block = checkedChoices(block, form);
    if (block.shape === "grid") block = checkedGrid(block, form, options, log);
    checkLeftovers(block, form);
  }
  guessIdAfterwards(form, block.fields, log);
  return block;
}

function castBlock(block: Block, at: number, { catalogue }: Form, item?: string): Casting {
  const field = block.fields[at];
  if (block.shape === "choices") {
    return {
      role: "choice",
      rank: ranksFromOne(block)[at],
      evidence: block.isHeaded ? "header" : "cells",
      runnersUp: ["ignored"],
    };
  }
  if (block.shape === "list") return { role: "list", evidence: "cells", runnersUp: ["choice"] };
  if (block.shape === "pairs") return { role: field === block.item ? "item" : "value", evidence: "cells" };
  return {
    role: "value",
    item,
    evidence: catalogue && item ? "other-file" : "cells",
    runnersUp: ["ignored", "choice"],
  };
}

function runnersUpOf({ kind, sample }: Field, block?: Block): Role[] {
  const namesRows = sample.length > 1 && new Set(sample).size === sample.length;
  const asPreference = kind === "text" || block?.shape === "choices" ? "choice" : "value";
  return kind === "empty" ? [] : namesRows ? ["id", "name", asPreference] : [asPreference];
}

/** The layout in which a block holds the preferences. `items` are those of a grid's columns. */
export function layoutFor(
  form: Form,
  block: Block | undefined,
  options: ReadOptions,
  items: readonly (string | undefined)[] = [],
): TableLayout {
  const people = castPeople(form);
  const castings = new Map<number, Casting>();
  for (const field of form.fields) {
    const casting = people.get(field) ?? { role: "ignored", evidence: "none" };
    castings.set(
      field.index,
      casting.role === "ignored" ? { ...casting, runnersUp: runnersUpOf(field, block) } : casting,
    );
  }
  for (const { index } of (block?.shape === "grid" && block.companions) || [])
    castings.set(index, { role: "ignored", evidence: "header" });
  block?.fields.forEach(({ index, given }, at) => {
    const casting = castBlock(block, at, form, items[at]);
    castings.set(index, {
      ...casting,
      evidence: options.choiceColumns === undefined ? (given?.evidence ?? casting.evidence) : "given",
    });
  });
  return {
    ...layoutOf("preferences", form.table, castings),
    ...(form.isSurvey && { isSurvey: true }),
    ...(block?.shape === "list" && { separator: block.separator }),
  };
}
