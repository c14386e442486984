import { expand, type ProblemDocument, type RosterEntry } from "../../../problem/document.ts";
import type { PersonRecords } from "../../extract/records.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Decisions } from "../decisions.ts";
import { peopleAmong } from "../listed.ts";
import type { Described } from "../traits.ts";

/** Puts the people of a list in a tier of their own, before all the tiers that there are. */
export function withFirst(
  document: ProblemDocument,
  list: PersonRecords,
  known: readonly Described[],
  decisions: Decisions | undefined,
  log: ReadingLog,
): ProblemDocument {
  const first = peopleAmong(list, known, decisions, log);
  const placed = <Entry extends RosterEntry>(entry: Entry): Entry => {
    if (first.has(entry.id)) return { ...entry, priority: 1 };
    return typeof entry.priority === "number" ? { ...entry, priority: entry.priority + 1 } : entry;
  };
  const roster = document.roster?.map((entry) =>
    typeof entry === "string" && !first.has(entry) ? entry : placed(expand(entry)),
  );
  return { ...document, people: document.people.map(placed), ...(roster && { roster }) };
}
