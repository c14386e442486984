// What the option `skipRows` says of each row.
import { layoutIssue } from "../../messages/issues/layout.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp } from "../reading-log.ts";
import type { Line } from "../tables/header.ts";

export interface NamedRows {
  /** Nobody's answers, the row of seats among them. */
  skipped: Set<number>;
  /** People's, whatever they look like. */
  kept: Set<number>;
  seats?: number;
  /** "none": only the rows that are named are left out. */
  keepsRest: boolean;
}

/** A later word about a row overrules an earlier one. */
export function namedRows({ skipRows }: ReadOptions, lines: readonly Line[], file: string): NamedRows {
  const named: NamedRows = { skipped: new Set(), kept: new Set(), keepsRest: false };
  const statements = [skipRows ?? []].flat().flatMap((rows) => String(rows).split(","));
  for (const statement of statements.map((each) => each.trim()).filter(Boolean)) {
    const [, from, to, sense] = /^(\d+)(?:[-:](\d+))?(?:=(seats|person))?$/.exec(statement) ?? [];
    if (statement === "none") named.keepsRest = true;
    else if (!from || Number(to) < Number(from)) giveUp(layoutIssue("bad-rows", { file, statement }));
    const inRange = to ? lines.map(({ row }) => row).filter((row) => row >= Number(from) && row <= Number(to)) : [];
    for (const row of from && !to ? [Number(from)] : inRange) {
      named[sense === "person" ? "skipped" : "kept"].delete(row);
      named[sense === "person" ? "kept" : "skipped"].add(row);
      if (sense === "seats") named.seats = row;
      else if (named.seats === row) named.seats = undefined;
    }
  }
  return named;
}

/** The answer that these rows are people's. It leaves other rows in doubt to be asked about. */
export const asPeople = (lines: readonly Line[]) => lines.map(({ row }) => `${row}=person`).join();
