import { requireKnownOptions } from "../../base/known-options.ts";
import { statedTies } from "../../intensity/ties.ts";
import {
  expand,
  type ItemDocument,
  type PersonAndItem,
  type ProblemDocument,
  type RosterEntry,
} from "../../problem/document.ts";
import { validateProblem } from "../../problem/validate.ts";
import { requireFormat } from "../request.ts";
import { listsNothing } from "../stated-problem.ts";
import { refuseLargeTable } from "../tables/limits.ts";
import { type PreflibType, writePreflib } from "./preflib.ts";
import {
  type Cell,
  type OutputSheet,
  type Rows,
  TABLE_FORMATS,
  type TableFormat,
  tableOf,
  writeJson,
  writeSheets,
  writeText,
} from "./table.ts";

export type ProblemFormat = TableFormat | "json" | "preflib";

export interface WriteProblemOptions {
  /** For a PrefLib header. The default is "preferences". */
  title?: string;
}

export interface WrittenProblem {
  bytes: Uint8Array;
  /** For PrefLib, the narrowest type that fits. */
  extension: TableFormat | "json" | PreflibType;
  /** What the format could not hold. */
  notes: string[];
}

function allRate({ people }: ProblemDocument): boolean {
  return people.some(({ ratings }) => ratings) && people.every((person) => person.ratings || listsNothing(person));
}

/** A grid of ratings if everybody rated, a grid of ranks if anybody tied, and otherwise a column a choice. */
function preferenceRows(document: ProblemDocument, items: readonly string[]): Rows {
  const { people } = document;
  const orders = people.map(statedTies);
  const isRated = allRate(document);
  const isGrid = isRated || orders.some((levels) => levels.some((level) => level.length > 1));
  const longest = orders.reduce((most, { length }) => Math.max(most, length), 1);
  const titles = isGrid
    ? items.map((item) => `${isRated ? "rating" : "rank"} [${item}]`)
    : Array.from({ length: longest }, (_, index) => `choice ${index + 1}`);
  refuseLargeTable(people.length, titles.length, "The table to write");
  const cellsOf = (at: number): Cell[] => {
    if (!isGrid) return titles.map((_, level) => orders[at][level]?.[0]);
    const ranks = orders[at].flatMap((level, index) => level.map((item) => [item, index + 1] as const));
    const values = new Map(isRated ? Object.entries(people[at].ratings ?? {}) : ranks);
    return items.map((item) => values.get(item));
  };
  const who = tableOf(people, { person: ({ id }) => id, name: ({ name }) => name, holds: ({ holds }) => holds }, 1);
  return who.map((row, at) => [...row, ...(at === 0 ? titles : cellsOf(at - 1))]);
}

function sideSheets(document: ProblemDocument, items: readonly ItemDocument[]): OutputSheet[] {
  const hasCapacities = items.some(({ capacity }) => capacity !== undefined);
  const pairs = (list: readonly PersonAndItem[] = []) =>
    tableOf(list, { person: ({ person }) => person, item: ({ item }) => item }, 2);
  const roster = (document.roster ?? []).map((entry) => expand<RosterEntry>(entry));
  const sheets = {
    items: tableOf(
      items,
      {
        item: ({ id }) => id,
        capacity: ({ capacity }) => capacity ?? (hasCapacities ? 1 : undefined),
        min: ({ min }) => min,
        mayClose: ({ mayClose }) => (mayClose ? "yes" : undefined),
        group: ({ groups = {} }) =>
          Object.entries(groups)
            .map(([id, load]) => `${id}: ${load}`)
            .join("; "),
        label: ({ label }) => label,
        description: ({ description }) => description,
      },
      1,
    ),
    groups: tableOf(document.groups ?? [], { group: ({ id }) => id, capacity: ({ capacity }) => capacity }, 2),
    pins: pairs(document.pins),
    bans: pairs(document.bans),
    roster: tableOf(roster, { person: ({ id }) => id, name: ({ name }) => name }, 1),
  };
  return Object.entries(sheets).flatMap(([name, rows]) => (rows.length > 1 ? [{ name, rows }] : []));
}

function lossesIn(format: ProblemFormat, document: ProblemDocument, items: readonly ItemDocument[]): string[] {
  const { people } = document;
  const [isPreflib, isOneTable] = [format === "preflib", format !== "xlsx"];
  const listed = new Set(people.flatMap((person) => statedTies(person).flat()));
  const lost = Object.entries({
    "people's ids and their order": isPreflib,
    "names and held items": isPreflib && people.some(({ name, holds }) => name || holds),
    "ratings (only their order is kept)": people.some(({ ratings }) => ratings) && (isPreflib || !allRate(document)),
    "gaps and answers": people.some(({ gaps, answers }) => gaps?.length || answers?.length),
    "items that nobody lists": isOneTable && !isPreflib && !allRate(document) && listed.size < items.length,
    "capacities and other facts about items": isOneTable && items.some((item) => Object.keys(item).length > 1),
    "group limits": isOneTable && document.groups?.length,
    "pins and bans": isOneTable && (document.pins?.length || document.bans?.length),
    "the roster": isOneTable && document.roster?.length,
    settings: Object.keys(document.settings ?? {}).length,
  }).flatMap(([what, isLost]) => (isLost ? [what] : []));
  return lost.length > 0 ? [`This format does not keep: ${lost.join("; ")}. JSON keeps everything.`] : [];
}

/** A problem as a file that `readProblem` reads.  */
export async function writeProblem(
  document: ProblemDocument,
  format: ProblemFormat,
  options: WriteProblemOptions = {},
): Promise<WrittenProblem> {
  requireFormat(format, [...TABLE_FORMATS, "json", "preflib"]);
  requireKnownOptions(options, ["title"]);
  validateProblem(document);
  if (format === "json") return { bytes: writeJson(document), extension: format, notes: [] };
  const items = document.items.map((item) => expand<ItemDocument>(item));
  const ids = items.map(({ id }) => id);
  const notes = lossesIn(format, document, items);
  if (format === "preflib") {
    const { text, type } = writePreflib(ids, document.people.map(statedTies), String(options.title ?? "preferences"));
    return { bytes: writeText(text), extension: type, notes };
  }
  const sheets = [{ name: "preferences", rows: preferenceRows(document, ids) }, ...sideSheets(document, items)];
  return { bytes: await writeSheets(sheets, format), extension: format, notes };
}
