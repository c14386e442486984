// The signs that columns taken for choices are not all choices, or not all of one question.

import { countWhere, groupBy, mostly, without } from "../../../base/collections.ts";
import { type ChoiceSign, doubt } from "../../../messages/issues/doubts.ts";
import { askRole, roleAnswers, spanOf } from "../../layout/questions.ts";
import { looksLikeFiller } from "../../words/cells.ts";
import { splitList } from "../../words/lists.ts";
import { numbering, numbersIn } from "../../words/ordinals.ts";
import { isSentence, isShapedLike, likenessToPeople } from "../../words/shapes.ts";
import { isDislike, isFallback, isRemark, sharedWords } from "../../words/wording.ts";
import { type Choices, choicesOf, choicesUnnumbered } from "../preferences/block.ts";
import { areBranches, askWhichColumns } from "../preferences/find-block.ts";
import { type Field, type Form, isSettled, isUnfamiliar, setAside } from "../preferences/form.ts";
import { byStock, cohesionOf, isName, namesIn, shareIn, shareRepeated, stockOf } from "../preferences/stock.ts";
import { narrowEnd } from "./numbers.ts";

const MOST_CHECKED = 60;

function ask(field: Field, sign: ChoiceSign, { table, doubts }: Form): void {
  if (isSettled(field)) return;
  // Several names in a choice's cell are asked about next, as a tie.
  const roles = sign === "lists" ? (["choice", "ignored"] as const) : (["ignored", "choice"] as const);
  doubts.push(doubt("unlike-a-choice", { ...roleAnswers("preferences", table, field, roles), sign }));
}

function only(block: Choices, kept: readonly Field[]): Choices {
  const ranks = kept.map((field) => block.ranks[block.fields.indexOf(field)]);
  const order = [...new Set(ranks)];
  return choicesOf(
    kept,
    ranks.map((rank) => order.indexOf(rank) + 1),
    false,
  );
}

/** Columns whose names stand in no other: left out where that can be no chance, and asked about where it may be. */
function withoutStrangers(block: Choices, isLabelled: boolean, form: Form): Choices {
  const { table, catalogue } = form;
  const filled = block.fields.filter((field) => namesIn(table, field).length > 0);
  // The last choices may be mostly a code for none.
  const known = filled.filter(
    ({ sample }) => 2 * countWhere(new Set(sample), (cell) => catalogue?.find(cell)) >= new Set(sample).size,
  );
  const groups = known.length > 0 ? [known, ...without(filled, known).map((field) => [field])] : byStock(table, filled);
  if (groups.length < 2 || (isLabelled && known.length > 0) || areBranches(groups, form)) return block;
  const variety = (group: Field[]) =>
    stockOf(table, group).size / group.flatMap((field) => namesIn(table, field)).length;
  // Two columns of yes and no share a stock too, but repeat it within a row.
  const isRanking = (group: Field[]) =>
    group === known || (group.length > 1 && shareRepeated(table, group[1], group) < 0.25);
  const [core = groups[0], second] = groups.filter(isRanking);
  const cohesion = known.length > 0 ? 1 : cohesionOf(table, core);
  if (second && cohesion > 0.6 && cohesionOf(table, second) > 0.6 && namesIn(table, second[0]).length > 5) {
    form.doubts.push(askWhichColumns(form, [core, second, block.fields]));
    return block;
  }
  const sure: Field[] = [];
  const isAlike = sharedWords(block.fields.map(({ title }) => title)).length > 0;
  const namesOf = (fields: readonly Field[]) => fields.flatMap(({ sample }) => sample.filter(isName));
  for (const field of without(filled, cohesion > 0 ? core : [])) {
    const [count, kinds] = [namesIn(table, field).length, stockOf(table, [field]).size];
    const isFew = 2 * kinds <= count;
    const chance = (1 - Math.min(cohesion, 0.8)) ** (isFew ? kinds + 1 : count);
    const areNames = likenessToPeople(field.sample) > 1 && !filled.every(({ sample }) => likenessToPeople(sample) > 1);
    const isUnlike = !mostly(
      field.sample,
      (cell) => !isName(cell) || isShapedLike(cell, namesOf(without(filled, [field]))),
    );
    const isOdd = isLabelled
      ? count > 7 && kinds > 2 && (chance < 0.001 || (isFew && variety(core) < 0.4))
      : (count > 2 && (chance < 0.2 || isFew || areNames)) || (!isAlike && (isUnlike || isUnfamiliar(form)));
    const isSure =
      !isLabelled && !isAlike && count > 4 && (known.length > 0 || (kinds > 1 && chance < 0.03 && (isFew || isUnlike)));
    if (isSure && !isSettled(field)) sure.push(field);
    else if (
      isOdd ||
      known.length > 0 ||
      (!isLabelled && field.sample.some(isSentence) && !core[0].sample.some(isSentence))
    )
      ask(field, "own-stock", form);
  }
  for (const field of sure) setAside(field);
  return sure.length > 0 ? only(block, without(block.fields, sure)) : block;
}

/** The last column, if its header alone lacks the word that the others share. */
function oddHeader(fields: readonly Field[]): Field | undefined {
  const words = fields.map(({ title }) => title);
  const shared = (titles: string[]) => sharedWords(titles).length > 0;
  const last = fields[fields.length - 1];
  return fields.length > 2 && shared(words.slice(0, -1)) && !shared(words) && !isFallback(last.title)
    ? last
    : undefined;
}

/** "3 points, 2 points, 1 point" counts down from the best. */
function checkOrder({ fields }: Choices, { table, doubts }: Form): void {
  if (fields.every(isSettled) || !fields.every(({ index }, at) => at === 0 || index < fields[at - 1].index)) return;
  const orders = [fields.toReversed(), fields];
  const choices = orders.map((order) => order.map((field) => spanOf(table, [field])).join());
  const labels = orders.map(([{ title }]) => title);
  doubts.push(
    doubt("unclear-order", { file: table.file, row: table.header?.row, option: "choiceColumns", choices, labels }),
  );
}

/** Adds the columns whose headers are of a kind with the others', and that hold items or nothing. Few names may recur. */
function withKin(block: Choices, form: Form): Choices {
  const { table, catalogue } = form;
  const shared = sharedWords(block.fields.map(({ title }) => title));
  const stem = numbersIn(block.fields.map(({ title }) => title)) && numbering(block.fields[0].title)?.stem;
  if (block.isHeaded || block.fields.length < 2 || (shared.length === 0 && stem === undefined)) return block;
  const names = block.fields.flatMap(({ sample }) => sample);
  const stock = new Set(names);
  const isItem = (cell: string) => (catalogue ? catalogue.find(cell) : stock.has(cell) || isShapedLike(cell, names));
  const isKin = (field: Field) => {
    const { about, title, sample } = field;
    if (about || isRemark(title) || isDislike(title) || sharedWords([shared.join(" "), title]).length < shared.length)
      return false;
    if (stem !== undefined && numbering(title)?.stem !== stem) return false;
    const kinds = [...new Set(sample)].filter((cell) => !looksLikeFiller(cell));
    // A phrase for no choice repeats itself too, but only what somebody was given does so in every row.
    const isGiven = shareRepeated(table, field, block.fields) === 1 && new Set(namesIn(table, field)).size > 1;
    return 2 * countWhere(kinds, isItem) >= kinds.length && !isGiven;
  };
  const kin = without(form.fields, block.fields).filter(isKin);
  return kin.length > 0 ? choicesUnnumbered([...block.fields, ...kin].sort((a, b) => a.index - b.index)) : block;
}

/** A lone column whose cells all differ, and have a sign in them, may hold whole lists. */
function checkForLists([field, other]: readonly Field[], { table, doubts, catalogue }: Form): void {
  const { sample } = field;
  if (other || catalogue || isSettled(field) || sample.length < 3 || 4 * new Set(sample).size < 3 * sample.length)
    return;
  if (mostly(sample, (cell) => /[/+&,;|]/.test(cell)) || sample.some((cell) => /[;|>\n]| \/ /.test(cell)))
    doubts.push(askRole("preferences", table, field, ["list", "choice"]));
}

/** A name may hold a comma, but then its pieces do not recur in lists of every length. */
function checkForSeveral(fields: readonly Field[], form: Form): void {
  if (fields.length < 2 || form.catalogue) return;
  const cells = fields.flatMap(({ sample }) => sample);
  const sign = [";", ","].find((each) => {
    const lists = [...new Set(cells)].map((cell) => splitList(cell, each));
    const pieces = [...groupBy(lists.flat(), (piece) => piece).values()];
    const isVaried = new Set(lists.map(({ length }) => length)).size > 2;
    return isVaried && mostly(pieces, ({ length }) => length > 1);
  });
  if (sign) ask(fields[0], "lists", form);
}

export function checkedChoices(found: Choices, form: Form): Choices {
  const { table, catalogue } = form;
  const proposed = found.fields.length > MOST_CHECKED ? found : withKin(found, form);
  checkForLists(proposed.fields, form);
  const { length } = proposed.fields;
  const areTicks = length > 1 && new Set(proposed.ranks).size === 1;
  if (length > MOST_CHECKED || areTicks) return proposed;
  checkForSeveral(proposed.fields, form);
  const isNumbered = length > 1 && numbersIn(proposed.fields.map(({ title }) => title)) !== undefined;
  const isLabelled = isNumbered || (proposed.isHeaded && !proposed.fields.some(({ given }) => given));
  const block = withoutStrangers(proposed, isLabelled, form);
  const { fields } = block;
  const prose = fields.filter(
    (field) =>
      field.sample.length > 1 &&
      mostly(field.sample, (cell) => isSentence(cell) && !catalogue?.find(cell)) &&
      // Titles may be sentences, and then stand in the other choices too.
      !(isLabelled && shareIn(table, field, stockOf(table, without(fields, [field]))) > 0.3),
  );
  if (!(isLabelled && fields.length === 1) && cohesionOf(table, prose) < 0.2) {
    for (const field of prose) ask(field, "sentences", form);
  }
  if (isNumbered && !block.isHeaded) checkOrder(block, form);
  if (isLabelled) return block;
  // What somebody was given is one of their choices.
  const repeats = fields.map((field, at) =>
    namesIn(table, field).length > 3 ? shareRepeated(table, field, fields.slice(0, at)) : 0,
  );
  const given = fields.find((_, at) => repeats[at] > 0.6 && repeats[at] > 0.4 + (repeats[at - 1] ?? 0));
  const odd = oddHeader(fields);
  if (given && given === fields.at(-1) && repeats.at(-1) === 1 && given.sample.length > 7 && !isSettled(given)) {
    setAside(given);
    return checkedChoices(only(block, fields.slice(0, -1)), form);
  }
  const narrow = sharedWords(fields.map(({ title }) => title))[0] ? undefined : narrowEnd(fields);
  if (given) ask(given, "repeats", form);
  else if (narrow) ask(narrow, "other-range", form);
  else if (odd) ask(odd, "other-header", form);
  return block;
}
