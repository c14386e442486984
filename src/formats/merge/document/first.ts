import { expand, type ProblemDocument, type RosterEntry } from "../../../problem/document.ts";
import type { PersonRecords } from "../../extract/records.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { personFinder } from "../finders.ts";
import type { Described } from "../traits.ts";

/** Puts the people of a list in a tier of their own, before all the tiers that there are. */
export function withFirst(
  document: ProblemDocument,
  { file, records }: PersonRecords,
  known: readonly Described[],
  log: ReadingLog,
): ProblemDocument {
  const finder = personFinder(known);
  const first = new Set<string>();
  for (const { row, id, code, email, name, aliases } of records) {
    // A row's own number is tried last, since another list may number its rows too.
    const names = /^\d{1,3}$/.test(id) ? [email, code, ...aliases, name, id] : [id, email, code, ...aliases, name];
    const found = names.map((each) => each && finder.find(each)).find(Boolean);
    if (found) first.add(found);
    else log.fault({ file, row, ...finder.unknown("person", id) });
  }
  const placed = <Entry extends RosterEntry>(entry: Entry): Entry => {
    if (first.has(entry.id)) return { ...entry, priority: 1 };
    return typeof entry.priority === "number" ? { ...entry, priority: entry.priority + 1 } : entry;
  };
  const roster = document.roster?.map((entry) =>
    typeof entry === "string" && !first.has(entry) ? entry : placed(expand(entry)),
  );
  return { ...document, people: document.people.map(placed), ...(roster && { roster }) };
}
