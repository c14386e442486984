import { countWhere, groupBy, mostly, narrowed } from "../../../base/collections.ts";
import { sideIssue } from "../../../messages/issues/side-tables.ts";
import { roleAnswers } from "../../layout/questions.ts";
import { looseKey } from "../../names.ts";
import { type Context, inPart, type Wish } from "../../other-files.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey, ITEM_COLUMNS, kindIn } from "../../tables/vocabulary.ts";
import { splitList } from "../../words/lists.ts";
import { OPEN_TO, saysDescription, saysExaminer, saysProgramme, saysSupervisor } from "../../words/side-headers.ts";
import { castAmountsByCells, castAmountsByHeader } from "./amounts.ts";
import type { Cast } from "./cast.ts";
import { castItemId, castNamesInUse, castOtherNames } from "./item-names.ts";
import { askAboutRareNo, castOnOffer } from "./on-offer.ts";

const TITLED = /^(?:dr|prof|professor|mr|mrs|ms|mme|herr|frau)\b\.? ?\p{L}/iu;

const headed = (kind: string) => (column: Column) => kindIn(ITEM_COLUMNS, column.title) === kind;

/** "Supervisor id" beside "Supervisor name" is one supervisor: under the name, or under what the limits call them. */
function headedGroups(cast: Cast, agrees: (column: Column) => boolean): Column[] {
  const all = cast.free(headed("group"));
  const alike = groupBy(all, ({ title }) => headerKey(title).replace(/(?:id|name)$/, ""));
  return [...alike.values()].flatMap((columns) => {
    if (columns.every(({ title }) => title === columns[0].title)) return columns;
    const [kept] = narrowed(columns, [agrees, ({ title }) => !headerKey(title).endsWith("id")]);
    for (const column of columns) if (column !== kept) cast.doubt(column, "group");
    return [kept];
  });
}

/** With no limits to go by: by the header, or by people's titles. */
function castGroupsAlone(cast: Cast): void {
  for (const column of headedGroups(cast, () => true)) cast.add(column, "group", "header");
  const named = cast.free((column) => cast.isText(column) && !saysExaminer(column.title));
  const isName = (cell: string) => cell.length < 60;
  cast.settle(
    named.find((column) => saysSupervisor(column.title) && mostly(cast.cells(column), isName)),
    "group",
    "header",
  );
  cast.settle(
    named.find((column) => mostly(cast.cells(column), (cell) => isName(cell) && TITLED.test(cell))),
    "group",
    "cells",
  );
}

/** The columns that name those who have limits. Beyond the first, one with an unknown header may be a second marker's. */
function castLimitedGroups(cast: Cast, context: Context): void {
  const isLimited = inPart(context.groups);
  const agrees = (column: Column) => cast.agreement(column, isLimited) > 0;
  const known = headedGroups(cast, agrees);
  const others = cast.free(
    (column) => !known.includes(column) && !saysExaminer(column.title) && !cast.isNumeric(column) && agrees(column),
  );
  const isMisled = others.length > 0 && !known.some(agrees);
  if (!isMisled) for (const column of known) cast.add(column, "group", "header");
  const hinted = others.filter(({ title }) => saysSupervisor(title));
  if (cast.lacks("group") && others.length > 0) {
    const [first, ...rest] = hinted.length > 0 ? hinted : others;
    if (rest.length === 0 || hinted.length > 0) cast.add(first, "group", "other-file");
    else cast.askWhich("group", others);
  }
  if (cast.lacks("group") && cast.questions.length === 0) castGroupsAlone(cast);
  if (cast.lacks("group")) {
    const numbered = cast.free((column) => saysSupervisor(column.title) && agrees(column));
    cast.settle(numbered[0], "group", "other-file");
    return;
  }
  // A column that the limits have too, or that repeats another as an address does a name, adds nothing.
  const isFurther = (column: Column) =>
    others.includes(column) && !context.groups?.(column.title) && !cast.isAddresses(column) && !mirrors(cast, column);
  for (const column of cast.free(isFurther)) {
    if (hinted.includes(column) && /\bco|2|second/i.test(column.title)) cast.add(column, "group", "other-file");
    else cast.askWhether(column, "group");
  }
}

/** Whether each group always stands beside the same cell of this column, as beside its initials or its department. */
function mirrors(cast: Cast, { index }: Column): boolean {
  const [group] = cast.of("group");
  const beside = new Map(cast.table.lines.map(({ cells }) => [cells[group.index], cells[index]]));
  return (
    beside.size < cast.table.lines.length &&
    cast.table.lines.every(({ cells }) => cells[index] !== "" && beside.get(cells[group.index]) === cells[index])
  );
}

/** Whether its cells list a few names in changing company. */
function listsTags(cast: Cast, column: Column): boolean {
  const lists = cast.values(column).map((cell) => splitList(cell, /[;|]/.exec(cell)?.[0] ?? ","));
  return lists.some(({ length }) => length > 1) && 3 * new Set(lists.flat()).size <= 2 * lists.flat().length;
}

/** Whether people choose items for other years or programmes than their own so often that it can be no rule. */
function isDisregarded(cast: Cast, { index }: Column, wishes: readonly Wish[]): boolean {
  const [id] = cast.of("id");
  if (!id) return false;
  const meantFor = new Map(cast.table.lines.map(({ cells }) => [looseKey(cells[id.index]), cells[index]]));
  // "All" is no programme, and so tells nothing.
  const isTag = inPart((name) => wishes.some(({ is }) => is(name)));
  const fits = wishes.flatMap(({ is, wrote }) =>
    [...new Set(wrote.map(looseKey))].flatMap((name) => {
      const tags = /\p{L}/u.test(name) && meantFor.get(name);
      return tags && isTag?.(tags) ? [inPart(is)?.(tags)] : [];
    }),
  );
  return fits.length > 11 && 3 * countWhere(fits, (fit) => !fit) >= fits.length;
}

/** "Suited to" may be advice or a rule, so a column that only agrees with the roster is asked about. */
function castOpenTo(cast: Cast, { tags, wishes, isOneByOne }: Context): void {
  if (!cast.lacks("openTo")) return;
  const texts = cast.free((column) => cast.isText(column) || saysProgramme(column.title));
  const agreeing = texts.filter(
    (column) => !saysSupervisor(column.title) && cast.agreement(column, inPart(tags)) >= 0.6,
  );
  const listsSeveral = (column: Column) => cast.values(column).some((cell) => /[;,|]/.test(cell));
  const [column] = agreeing.filter(
    (each) => cast.values(each).length > 1 && (saysProgramme(each.title) || listsSeveral(each)),
  );
  for (const each of texts) if (agreeing.includes(each) || saysProgramme(each.title)) cast.doubt(each, "openTo");
  if (column && !isDisregarded(cast, column, wishes?.() ?? [])) cast.askWhether(column, "openTo");
  // When the roster comes, this table will be gone.
  const early = isOneByOne && !tags && texts.find((each) => saysProgramme(each.title) && listsTags(cast, each));
  if (!early) return;
  const answers = roleAnswers(cast.kind, cast.table, early, ["ignored", "openTo"]);
  cast.questions.push(
    sideIssue("open-to-or-advice", { ...answers, labels: ["no, anybody may have any", "yes, only those people"] }),
  );
}

function castDescription(cast: Cast): void {
  const isProse = (column: Column) =>
    mostly(cast.cells(column), (cell) => cell.split(" ", 9).length > 8 || cell.length > 80);
  cast.settle(cast.free((column) => cast.isText(column) && saysDescription(column.title))[0], "description", "header");
  const prose = cast.free((column) => isProse(column) && cast.isKey(column));
  if (prose.length === 1) cast.settle(prose[0], "description", "cells");
}

export function castItems(cast: Cast, context: Context): void {
  cast.settle(cast.free(({ title }) => OPEN_TO.test(headerKey(title)))[0], "openTo", "header");
  castAmountsByHeader(cast);
  castItemId(cast, context);
  for (const role of ["mayClose", "description"] as const) cast.settle(cast.free(headed(role))[0], role, "header");
  for (const column of cast.free(headed("load"))) cast.add(column, "load", "header");
  castOtherNames(cast);
  if (context.groups) castLimitedGroups(cast, context);
  else castGroupsAlone(cast);
  castNamesInUse(cast, context);
  castOnOffer(cast);
  askAboutRareNo(cast);
  castAmountsByCells(cast, context);
  castDescription(cast);
  castOpenTo(cast, context);
  cast.settle(cast.besideCounter(), "title", "cells");
}
