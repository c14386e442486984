import type { PersonRecords } from "../extract/records.ts";
import type { ReadingLog } from "../reading-log.ts";
import type { Decisions } from "./decisions.ts";
import { personFinder } from "./finders.ts";
import { match } from "./match.ts";
import { describePerson } from "./records.ts";
import type { Described } from "./traits.ts";

/** The ids of those whom a list names. It may name nobody new. */
export function peopleAmong(
  { file, records }: PersonRecords,
  known: readonly Described[],
  decisions: Decisions | undefined,
  log: ReadingLog,
): Set<string> {
  const matches = match(records.map(describePerson), known, { kind: "person", file, decisions }, log);
  const finder = personFinder(known);
  const asked = new Set(log.issues.flatMap((issue) => (issue.file === file ? [issue.row] : [])));
  for (const { id, row } of records.filter(({ row }, at) => matches[at] === undefined && !asked.has(row))) {
    log.fault({ file, row, ...finder.unknown("person", id) });
  }
  return new Set(matches.flatMap((index) => (index === undefined ? [] : known[index].id)));
}
