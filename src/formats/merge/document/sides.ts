import type { ProblemDocument } from "../../../problem/document.ts";
import { asRead, versionOf } from "../../../problem/validation/version.ts";
import type { SideRecords } from "../../extract/records.ts";
import type { ContactDetails, ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { StatedProblem } from "../../stated-problem.ts";
import { pairsAmong } from "../pairs.ts";
import { respondentsOf } from "../respondents.ts";
import { contactsAmong } from "./contacts.ts";
import { withFirst } from "./first.ts";
import { withItems } from "./items.ts";
import { withRoster } from "./people.ts";

/** Version 1 would ignore what the tables add. What it ignored of its own stays ignored. */
function inVersionFor(document: ProblemDocument, { items, groups, roster, first }: SideRecords): ProblemDocument {
  const added = { items: items?.records, groups: groups?.records, roster: roster?.records } as Partial<ProblemDocument>;
  return document.version === 1 && (first || versionOf(added) === 2) ? { ...asRead(document), version: 2 } : document;
}

/** The problem that `file` states, with what the tables beside it and the options say of its items and people. */
export function mergeSides(
  stated: StatedProblem,
  file: string,
  sides: SideRecords,
  options: ReadOptions,
  log: ReadingLog,
): { document: ProblemDocument; contacts: ContactDetails[] } {
  const { document: withLimits, items } = withItems(inVersionFor(stated.document, sides), sides, options, log);
  if (!sides.roster && !sides.first && !sides.pins && !sides.bans) {
    return { document: withLimits, contacts: stated.respondents ? contactsAmong(respondentsOf(stated)) : [] };
  }
  const { document, people } = withRoster(withLimits, stated, sides.roster, { file, decisions: options.match }, log);
  const merged = sides.first ? withFirst(document, sides.first, people, options.match, log) : { ...document };
  for (const kind of ["pins", "bans"] as const) {
    const list = sides[kind];
    if (list) merged[kind] = [...(document[kind] ?? []), ...pairsAmong(list, { person: people, item: items }, log)];
  }
  return { document: merged, contacts: contactsAmong(people) };
}
