// A table of preferences, in three steps: propose a layout, ask what is in doubt, and extract.
import { groupBy, without } from "../base/collections.ts";
import { InputError } from "../base/errors.ts";
import { preferenceIssue } from "../messages/issues/preferences.ts";
import { preferenceNote } from "../messages/notes/preferences.ts";
import type { PersonDocument } from "../problem/document.ts";
import { refuseCollapse } from "./detect/checks/people.ts";
import { checkUnreadSheets } from "./detect/checks/sheets.ts";
import { rowsToSkip } from "./detect/frame/other-rows.ts";
import { type Proposal, propose } from "./detect/frame/propose.ts";
import { checkSharedIds } from "./detect/frame/shared-ids.ts";
import { chooseSheet } from "./detect/frame/sheet.ts";
import { refuseNumbersOfNoKind } from "./detect/meaning/grid.ts";
import type { Block } from "./detect/preferences/block.ts";
import type { Form } from "./detect/preferences/form.ts";
import { itemsOfGrid } from "./detect/preferences/item-columns.ts";
import { layoutFor } from "./detect/preferences/propose.ts";
import { columnsCast } from "./extract/preferences/columns.ts";
import { extractResponses, type Response, respondentsOf } from "./extract/preferences/responses.ts";
import { withSeats } from "./extract/preferences/seats.ts";
import { oneEach, withSharedApart } from "./extract/preferences/submissions.ts";
import { hintsFor } from "./layout/hints.ts";
import { givenMeanings, givenTies } from "./layout/meanings.ts";
import type { TableLayout } from "./layout/types.ts";
import { noteUnused, showTable } from "./layout/view.ts";
import { NameIndex } from "./names.ts";
import type { ReadIssue, ReadOptions } from "./options.ts";
import { readStatements, type Statements } from "./read-statements.ts";
import { giveUp, type ReadingLog } from "./reading-log.ts";
import { indexIn, type StatedProblem } from "./stated-problem.ts";
import type { Sheet } from "./tables/csv.ts";
import { limitsOf, refuseOver, type SourceLimits } from "./tables/limits.ts";
import { refuseUncomputed } from "./tables/oddities.ts";
import { placeOf, type Table } from "./tables/table.ts";

type Options = ReadOptions & { limits?: Partial<SourceLimits>; sheetNames?: string[]; spareSheets?: Sheet[] };

/** A separator in an unquoted name pushes a row's last preference past the header, where it would be lost. */
function refuseOverflow({ file, headerWidth, delimiter = "", lines }: Table, { fields }: Block, log: ReadingLog): void {
  if (headerWidth === undefined || fields.some(({ index }) => index >= headerWidth)) return;
  if (!fields.some(({ index }) => index === headerWidth - 1)) return;
  for (const { row, cells } of lines)
    if (cells[headerWidth]) log.fault(preferenceIssue("row-too-long", { file, row, delimiter }));
}

/** The layout of the columns and rows, once nothing about them is in doubt. */
function settle(
  form: Form,
  block: Block | undefined,
  options: Options,
  log: ReadingLog,
): { layout: TableLayout; block: Block } {
  const { table, doubts, given } = form;
  const otherRows = block && rowsToSkip(form, block, options, log);
  showTable(table, layoutFor(form, block, options), log);
  // Formulas without values look like blanks, and so may be the cause of the doubt.
  if (doubts.length > 0) refuseUncomputed(table.oddities, table.file, table.headerRows[0] ?? 1);
  if (doubts.length > 0 || !block) giveUp(doubts[0]);
  if (block.shape === "grid") refuseNumbersOfNoKind(block, form, options);
  const layout = layoutFor(form, block, options, block.shape === "grid" ? itemsOfGrid(block, form, log) : []);
  const meanings = givenMeanings(options, given.saved, table.file);
  const unacceptable = options.unacceptable ?? given.saved?.unacceptable;
  const sharedIds = [...(hintsFor("preferences", options).repeatsById ?? [])].flatMap(([id, way]) =>
    way === "apart" ? id : [],
  );
  Object.assign(layout, otherRows, sharedIds.length > 0 && { sharedIds });
  const tiedBy = givenTies(options, given.saved);
  if (tiedBy.length > 0) layout.tiedBy = tiedBy;
  if (meanings.length > 0) layout.meanings = meanings;
  if (unacceptable !== undefined) layout.unacceptable = unacceptable;
  return { layout, block };
}

/** Each person's responses: all of them in a table of pairs, and else the one that counts. */
function peopleIn(form: Form, block: Block, layout: TableLayout, options: Options, log: ReadingLog): Response[][] {
  const { table } = form;
  const { repeats, repeatsById: byId = new Map() } = hintsFor("preferences", options);
  const most = limitsOf(options).people;
  // Some rows may be repeats, but not most of so many.
  if (block.shape !== "pairs") refuseOver(2 * most, table.lines.length, "responses", table.file);
  const alike = [...groupBy(extractResponses(table, layout, log), ({ key }) => key).values()];
  const people = block.shape === "pairs" ? alike : withSharedApart(alike, layout, log);
  refuseOver(most, people.length, "people", table.file);
  if (block.shape === "pairs") return people;
  checkSharedIds(people, block, form, byId);
  refuseCollapse(people, block, form, repeats !== undefined || byId.size > 0);
  return oneEach(people, table, layout, { repeats, byId, dateOrder: options.dateOrder }, log).map((response) => [
    response,
  ]);
}

function documentsOf(
  responses: readonly Response[],
  { items, statements }: Statements,
  table: Table,
  layout: TableLayout,
  log: ReadingLog,
): PersonDocument[] {
  const [holds] = columnsCast(table, layout, "holds");
  const known = new NameIndex(items);
  return responses.map(({ id, name, line }, at) => {
    const person: PersonDocument = name === undefined ? { id, ...statements[at] } : { id, name, ...statements[at] };
    const held = holds ? line.cells[holds.index] : "";
    if (held === "") return person;
    const item = known.find(held);
    if (item === undefined) log.fault({ ...placeOf(table, line, holds), ...known.unknown("item", held) });
    return { ...person, holds: item };
  });
}

function readProposed(
  { form, block: proposed }: Proposal,
  unread: readonly Sheet[],
  options: Options,
  log: ReadingLog,
): StatedProblem {
  const { table, catalogue } = form;
  const { file } = table;
  const { layout, block } = settle(form, proposed, options, log);
  const view = showTable(table, layout, log);
  const people = peopleIn(form, block, layout, options, log);
  const lines = people.map((own) => own.map(({ line }) => line));
  const said = readStatements(block, {
    form,
    layout,
    people: lines,
    options,
    mostEntries: limitsOf(options).listEntries,
    log,
  });
  refuseOverflow(table, block, log);
  if (!catalogue && options.capacity === undefined) checkUnreadSheets(unread, said.items, file, log);
  const responses = people.map(([first]) => first);
  const document = {
    version: 1 as const,
    items: catalogue ? said.items : withSeats(said.items, table, layout, options, log),
    people: documentsOf(responses, said, table, layout, log),
  };
  // A service's own columns are named in the summary alone. Outside a survey, even one headed "No" may have been an item.
  const isRoutine = (at: number) =>
    layout.columns[at].evidence === "header" && (form.isSurvey || form.fields[at].kind !== "number");
  const routine = new Set(layout.columns.filter((_, at) => isRoutine(at)).map(({ column }) => column));
  noteUnused({ ...view, unused: view.unused.filter((column) => !routine.has(column)) }, log);
  return {
    document,
    rowOf: (issue) => responses[indexIn("people", issue)]?.line.row,
    refused: new Map(said.refused?.flatMap((own, at) => (own.length > 0 ? [[responses[at].id, own]] : []))),
    respondents: respondentsOf(table, layout, responses),
  };
}

/** Reads people's preferences from a table, whichever way it is laid out. */
export async function readPreferenceTable(
  sheets: Sheet[],
  file: string,
  catalogue: NameIndex | undefined,
  options: Options,
  log: ReadingLog,
): Promise<StatedProblem> {
  const sheet = await chooseSheet(sheets, file, options, (each, trial) =>
    propose(each, file, catalogue, options, trial),
  );
  if (sheets.length > 1) log.note(preferenceNote("preferences-sheet", { sheet: sheet.name ?? "" }));
  const proposal = propose(sheet, file, catalogue, options, log);
  const { origin, signUps } = proposal.form.table;
  const earlier = log.issues.length;
  const atOrigin = (issue: ReadIssue) =>
    origin && issue.file === file && issue.row ? { ...issue, ...origin(issue.row) } : issue;
  try {
    // The ranks of a sign-up sheet are keener's own.
    return readProposed(
      proposal,
      without(options.spareSheets ?? sheets, [sheet]),
      signUps ? { ...options, values: "ranks" } : options,
      log,
    );
  } catch (error) {
    throw origin && error instanceof InputError ? new InputError(error.issues.map(atOrigin)) : error;
  } finally {
    log.issues.push(...log.issues.splice(earlier).map(atOrigin));
  }
}
