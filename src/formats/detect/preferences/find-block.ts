import { countWhere, mostly, narrowed } from "../../../base/collections.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { spanOf } from "../../layout/questions.ts";
import type { ReadIssue, ReadOptions } from "../../options.ts";
import type { Line } from "../../tables/header.ts";
import { columnName } from "../../tables/table.ts";
import { yesOrNo } from "../../tables/vocabulary.ts";
import { levelsIn } from "../../words/lists.ts";
import { type Block, blockOf, choicesOf } from "./block.ts";
import { candidates } from "./candidates.ts";
import type { Field, Form } from "./form.ts";
import { itemOfColumn } from "./item-columns.ts";
import { moodleGrid } from "./moodle.ts";
import { cohesionOf, holdsLists, listsIn } from "./stock.ts";

function namesKnownItems(block: Block, { catalogue }: Form): boolean {
  if (!catalogue) return false;
  if (block.shape === "grid") {
    if (block.fields.every(({ title }) => !title)) return block.fields.length >= catalogue.ids.size;
    return mostly([...block.fields.keys()], (at) => itemOfColumn(block.fields[at].title, block.parts[at], catalogue));
  }
  const cells = block.fields.flatMap(({ sample }) => sample);
  const names = block.shape === "list" ? cells.flatMap((cell) => levelsIn(cell, block.separator).flat()) : cells;
  return mostly(names, (name) => catalogue.find(name));
}

/** Such as "Have you met the supervisor of your 1st choice?", asked after each choice. */
function isYesOrNo({ shape, fields }: Block): boolean {
  const cells = fields.flatMap(({ sample }) => sample);
  return shape === "choices" && cells.every((cell) => cell.length > 1 && yesOrNo(cell) !== undefined);
}

/** Whether its cells behave as lists of items do. */
function namesItems(block: Block, { table }: Form): boolean {
  if (block.shape !== "choices") return block.shape === "list" && block.fields[0].sample.length > 4;
  return (
    listsIn(table, block.fields).length > 4 && holdsLists(table, block.fields) && cohesionOf(table, block.fields) > 0.3
  );
}

/** Beside lists of items, a few columns of numbers under no question are such things as a year and an age. */
function isAboutPeople(block: Block, all: readonly Block[], form: Form): boolean {
  const isFew = block.shape === "grid" && block.question === "" && block.fields.length < 4 && !block.isSure;
  if (!isFew) return false;
  const ranges = block.fields.map(({ sample }) => sample.map((cell) => Number.parseFloat(cell)));
  const areUnlike = ranges.some((numbers) => ranges.some((others) => Math.min(...numbers) > Math.max(...others) + 5));
  return all.some((each) => each !== block && (namesItems(each, form) || (areUnlike && each.fields.length > 1)));
}

/** Whether nobody answered in two of the sets of columns, as when a form sends each programme to its own section. */
export function areBranches(sets: readonly Field[][], { table }: Form): boolean {
  const answered = ({ cells }: Line) => countWhere(sets, (fields) => fields.some(({ index }) => cells[index]));
  return !table.lines.some((line) => answered(line) > 1);
}

function joinedBranches(blocks: readonly Block[], form: Form, options: ReadOptions): readonly Block[] {
  const sets = blocks.map(({ fields }) => fields);
  if (blocks.length < 2 || !areBranches(sets, form)) return blocks;
  if (blocks.every(({ shape }) => shape === "grid")) return [blockOf(sets.flat(), form, options)];
  const ranks = blocks.flatMap((block) => (block.shape === "choices" ? block.ranks : []));
  return ranks.length === sets.flat().length ? [choicesOf(sets.flat(), ranks, false)] : blocks;
}

/** The blocks that are likeliest to hold the preferences. More than one is a tie. */
export function likeliestBlocks(form: Form, options: ReadOptions): readonly Block[] {
  const { values, scale } = options;
  // In a quiz, only the answers have a title that is not their header.
  const open = form.fields.filter(
    ({ about, title }, at) => !about && !(form.isQuiz && title === form.table.columns[at].title),
  );
  const moodle = moodleGrid(open);
  if (moodle) return [moodle];
  const isNumeric = (block: Block) => block.shape === "grid" && block.fields.some(({ kind }) => kind !== "text");
  const all = candidates(open, form, options);
  const preferences: ((block: Block) => boolean)[] = [
    (block) => block.fields.some(({ given }) => given),
    // One column of items beside a grid is more likely what each person was given.
    (block) => block.shape !== "choices" || block.isHeaded || block.fields.length > 1,
    (block) => namesKnownItems(block, form),
    (block) => block.fields.length > 1 || block.shape === "list" || (block.shape === "choices" && block.isHeaded),
    (block) => scale !== undefined && block.shape === "grid" && !isNumeric(block),
    (block) => values === "ratings" && isNumeric(block),
    // That some numbers are surely ranks is no reason to take them for the ratings.
    (block) => block.isSure && !(values === "ratings" && isNumeric(block)),
    (block) => !isYesOrNo(block),
    (block) => !isAboutPeople(block, all, form),
    (block) =>
      (values === "ranks" || values === "ratings" || (!form.isSurvey && !all.some((each) => namesItems(each, form)))) &&
      isNumeric(block),
  ];
  const left = joinedBranches(narrowed(all, preferences), form, options);
  const isStray = left.length === 1 && form.isSurvey && left[0].shape === "grid" && left[0].fields.length === 1;
  return isStray ? [] : left;
}

/** Asks which of several sets of columns holds the preferences. */
export function askWhichColumns({ table }: Form, sets: readonly (readonly Field[])[]): ReadIssue {
  const choices = sets.map((fields) => spanOf(table, fields));
  const labels = sets.map((fields) => [...new Set([fields[0], fields[fields.length - 1]])].map(columnName).join(" … "));
  const place = { file: table.file, row: table.header?.row };
  return preferenceIssue("several-questions", { ...place, option: "choiceColumns", choices, labels });
}
