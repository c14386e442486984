import { doubt } from "../../../messages/issues/doubts.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { isSignUps, pairsOfSignUps, type SignUps } from "../../extract/preferences/sign-ups.ts";
import { fits } from "../../layout/given-roles.ts";
import type { Hints } from "../../layout/hints.ts";
import type { JoinedSheet } from "../../layout/sheet-parts.ts";
import type { NameIndex } from "../../names.ts";
import type { ReadIssue } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { findHeader, type Line } from "../../tables/header.ts";
import { type Table, toTable, withoutFooter, withoutHeader, withoutLast } from "../../tables/table.ts";
import { ITEM_COLUMNS, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { countFooters } from "./footers.ts";
import { findPeopleHeader, noHeader } from "./header-row.ts";
import { openJoined } from "./joined.ts";
import { orientationOf } from "./orientation.ts";
import { askSideBySide } from "./side-by-side.ts";
import { askAboutSignUps, hasHeaderAboveItems, signUpsIn } from "./sign-ups.ts";

const namesPeople = ({ columns }: Table) => columns.some(({ title }) => kindIn(PERSON_COLUMNS, title));

/** Whether the headers are those of a list of items. */
export function isAboutItems(table: Table): boolean {
  const kinds = table.columns.slice(0, 10).map(({ title }) => kindIn(ITEM_COLUMNS, title));
  const isOfItems =
    kinds[0] === "item" ||
    kinds[0] === "label" ||
    (kinds.includes("capacity") && (kinds.includes("item") || kinds[0] !== undefined));
  return isOfItems && !namesPeople(table);
}

export interface Opened {
  table: Table;
  doubts: ReadIssue[];
  /** Those of a sign-up sheet, which lists them all. */
  items?: string[];
}

type PeopleHints = Hints & { keepsAllRows: boolean };

/** Names below items need the first full row for a header, though it may look like a person's. */
function openSignUps(
  sheet: Sheet,
  file: string,
  hints: Hints,
  way: SignUps,
  catalogue: NameIndex | undefined,
  log: ReadingLog,
): Opened {
  const table = withoutFooter(toTable(sheet, file, { ...hints, orientation: "rows" }, log), log);
  const isHeaded = way === "names-below" || hints.headerRow !== undefined || hasHeaderAboveItems(table, catalogue);
  return { ...pairsOfSignUps(isHeaded ? table : withoutHeader(table), way, log), doubts: [] };
}

/** A sheet as a table with a row for each person or pair, and what must be asked before that is sure. */
export function openPeopleTable(
  sheet: JoinedSheet,
  file: string,
  all: PeopleHints,
  catalogue: NameIndex | undefined,
  log: ReadingLog,
): Opened {
  const { keepsAllRows, ...hints } = all;
  const { saved, headerRow } = hints;
  if (sheet.parts) return openJoined(sheet, (part) => openPeopleTable(part, file, all, catalogue, log), log);
  if (isSignUps(hints.orientation)) return openSignUps(sheet, file, hints, hints.orientation, catalogue, log);
  let isHeaderUnsure = false;

  function find(lines: readonly Line[]) {
    if (headerRow === "none") return noHeader(lines, findHeader(lines).skipped, catalogue);
    const header = findPeopleHeader(lines, catalogue);
    if (header.isUnsure && saved?.headerRows.length === 0) return noHeader(lines, header.skipped, catalogue);
    // Lists that were pasted together each bring their header, but no person's row comes again whole.
    const top = lines[header.skipped].cells;
    const recurs = () =>
      lines.some(({ cells }, at) => at > header.skipped && cells.every((cell, index) => cell === top[index]));
    const isOwnStock = () =>
      lines
        .slice(header.skipped + 1, 200)
        .every(({ cells }) => cells[0] === top[0] || !cells.includes(top[top.length - 1]));
    isHeaderUnsure = header.isUnsure === true && !(recurs() && isOwnStock());
    return header;
  }

  const open = (from: Sheet, orientation?: string) =>
    toTable(from, file, { ...hints, orientation, headerRow: headerRow === "none" ? undefined : headerRow }, log, find);
  const withoutEnd = (whole: Table) => {
    const kept = withoutFooter(whole, log);
    return withoutLast(kept, keepsAllRows ? 0 : countFooters(kept.lines), log);
  };
  const isGiven = hints.orientation === "columns";
  const upright = withoutEnd(isGiven ? toTable(sheet, file, { decimal: hints.decimal }, log) : open(sheet));
  const beside = askSideBySide(upright);
  if (beside) return { table: upright, doubts: [beside] };
  // A layout that was saved from other columns settles nothing about these.
  const isSettled = (table: Table) => saved !== undefined && fits(saved, table);
  if (!hints.orientation && !hints.idColumn && !(saved?.orientation === "rows" && isSettled(upright))) {
    const signUps = signUpsIn(upright, catalogue);
    if (signUps && signUps === saved?.orientation) return openSignUps(sheet, file, hints, signUps, catalogue, log);
    const earlier = isSignUps(saved?.orientation) && !namesPeople(upright) ? saved.orientation : undefined;
    const likely = earlier ?? (saved?.orientation === "columns" ? undefined : signUps);
    if (likely) return { table: upright, doubts: [askAboutSignUps(upright, likely)] };
  }
  const seen = hints.orientation ?? (hints.idColumn ? "rows" : orientationOf(upright, catalogue));
  const isAsSaved = saved?.orientation === "columns" || (saved?.orientation === "rows" && isSettled(upright));
  const way = seen === "unsure" && isAsSaved ? saved.orientation : seen;
  const rows = () => sheet.rows.slice(0, upright.lines.at(-1)?.row);
  const table = way === "columns" ? withoutEnd(open({ ...sheet, rows: rows() }, way)) : upright;
  if (table.isTurned) log.note(preferenceNote("people-in-columns", { file }));
  if (!table.header) log.note(preferenceNote("no-header", { row: table.lines[0].row }));
  const place = { file, row: table.header?.row };
  const doubts: ReadIssue[] = [];
  if (way === "unsure") {
    const examples = table.columns.slice(1, 4).map(({ title }) => title);
    doubts.push(
      doubt("unclear-orientation", { ...place, examples, option: "orientation", choices: ["columns", "rows"] }),
    );
  } else if (isHeaderUnsure && table.header && !isSettled(table)) {
    const cells = table.header.cells.filter(Boolean).slice(0, 4);
    const answers = { choices: ["none", String(place.row)], labels: ["a person", "the header"] };
    doubts.push(doubt("header-or-person", { ...place, cells, option: "headerRow", ...answers }));
  }
  return { table, doubts };
}
