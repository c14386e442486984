import { sideNote } from "../../../messages/notes/side-tables.ts";
import { givenRoles } from "../../layout/given-roles.ts";
import type { Hints } from "../../layout/hints.ts";
import type { SideKind, TableLayout } from "../../layout/types.ts";
import { layoutOf, noteUnused, showTable } from "../../layout/view.ts";
import type { Context } from "../../other-files.ts";
import { ReadError, type ReadingLog } from "../../reading-log.ts";
import type { Table } from "../../tables/table.ts";
import { isKnownHeader } from "../../tables/vocabulary.ts";
import { Cast } from "./cast.ts";
import { castGroups } from "./groups.ts";
import { castItems } from "./items.ts";
import { castPairs } from "./pairs.ts";
import { castIdentity, castRoster } from "./roster.ts";

const DETECTORS: Record<SideKind, (cast: Cast, context: Context) => void> = {
  items: castItems,
  groups: castGroups,
  roster: castRoster,
  first: castIdentity,
  pins: castPairs,
  bans: castPairs,
};

/** The roles that keener would give a table's columns, and what it would ask. */
export function castOf(table: Table, hints: Hints, context: Context, log: ReadingLog): Cast {
  const cast = new Cast(hints.kind, table, givenRoles(table, hints, log));
  DETECTORS[hints.kind as SideKind](cast, context);
  return cast;
}

/** Says which roles rest on more than a header that the manual lists. */
function noteGuesses({ file, kind, columns }: TableLayout, log: ReadingLog): void {
  const guessed = columns
    .filter(({ evidence, role, header }) =>
      evidence === "header"
        ? ["capacity", "min"].includes(role) && !isKnownHeader(header)
        : (evidence === "cells" || evidence === "other-file") && role !== "email",
    )
    .map(({ column, header, role }) => ({ column, header, role }));
  if (guessed.length > 0) log.note(sideNote("roles-guessed", { file, table: kind, columns: guessed }));
}

/** The layout of a table beside the preferences. It gives up with its questions, if it has any. */
export function detectSideLayout(table: Table, hints: Hints, context: Context, log: ReadingLog): TableLayout {
  // If an option names a column that is not there, the user still sees those that are.
  showTable(table, layoutOf(hints.kind, table, new Map()), log);
  const { castings, questions } = castOf(table, hints, context, log);
  const view = showTable(table, layoutOf(hints.kind, table, castings), log);
  if (questions.length > 0) throw new ReadError(questions, [view]);
  noteGuesses(view.layout, log);
  noteUnused(view, log);
  return view.layout;
}
