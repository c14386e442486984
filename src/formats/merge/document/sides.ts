import type { ProblemDocument } from "../../../problem/document.ts";
import type { SideRecords } from "../../extract/records.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { StatedProblem } from "../../stated-problem.ts";
import { pairsAmong } from "../pairs.ts";
import { withItems } from "./items.ts";
import { withRoster } from "./people.ts";

/** The problem that `file` states, with what the tables beside it and the options say of its items and people. */
export function mergeSides(
  stated: StatedProblem,
  file: string,
  sides: SideRecords,
  options: ReadOptions,
  log: ReadingLog,
): ProblemDocument {
  const { document: withLimits, items } = withItems(stated.document, sides, options, log);
  if (!sides.roster && !sides.pins && !sides.bans) return withLimits;
  const { document, people } = withRoster(withLimits, stated, sides.roster, { file, decisions: options.match }, log);
  const merged = { ...document };
  for (const kind of ["pins", "bans"] as const) {
    const list = sides[kind];
    if (list) merged[kind] = [...(document[kind] ?? []), ...pairsAmong(list, { person: people, item: items }, log)];
  }
  return merged;
}
