import { requireKnownOptions } from "../../base/known-options.ts";
import { statedTies } from "../../intensity/ties.ts";
import { type Loss, writingNote } from "../../messages/notes/writing.ts";
import {
  expand,
  type ItemDocument,
  type PersonAndItem,
  type ProblemDocument,
  type RosterEntry,
} from "../../problem/document.ts";
import { standingsOf } from "../../problem/standing.ts";
import { validateProblem } from "../../problem/validation/validate.ts";
import { asRead, versionOf } from "../../problem/validation/version.ts";
import { requireFormat } from "../request.ts";
import { listsNothing } from "../stated-problem.ts";
import { FILE_LIMITS, refuseLargeTable } from "../tables/limits.ts";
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

const hasStanding = ({ tags, priority }: RosterEntry) => Boolean(tags?.length) || typeof priority === "number";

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

/** The roster, and with it anybody else who has tags or a priority, since no other sheet holds those. */
function rosterOf(document: ProblemDocument): RosterEntry[] {
  const standingOf = standingsOf(document);
  const people = new Map(document.people.map((person) => [person.id, person]));
  const listed = new Map(
    (document.roster ?? []).map((entry) => expand<RosterEntry>(entry)).map((each) => [each.id, each]),
  );
  const others = document.people.filter(({ id }) => !listed.has(id));
  const entries = [
    ...listed.values(),
    ...(others.some(hasStanding) ? others.filter((person) => hasStanding(person) || !listsNothing(person)) : []),
  ];
  return entries.map((entry) => ({ id: entry.id, name: entry.name, ...standingOf(people.get(entry.id) ?? entry) }));
}

function sideSheets(document: ProblemDocument, items: readonly ItemDocument[]): OutputSheet[] {
  const hasCapacities = items.some(({ capacity }) => capacity !== undefined);
  const pairs = (list: readonly PersonAndItem[] = []) =>
    tableOf(list, { person: ({ person }) => person, item: ({ item }) => item }, 2);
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
        "open to": ({ openTo }) => openTo?.join("; "),
        label: ({ label }) => label,
        description: ({ description }) => description,
      },
      1,
    ),
    groups: tableOf(
      document.groups ?? [],
      {
        group: ({ id }) => id,
        capacity: ({ capacity }) => capacity,
        min: ({ min }) => min,
        email: ({ email }) => email,
      },
      2,
    ),
    pins: pairs(document.pins),
    bans: pairs(document.bans),
    roster: tableOf(
      rosterOf(document),
      {
        person: ({ id }) => id,
        name: ({ name }) => name,
        tags: ({ tags }) => tags?.join("; "),
        priority: ({ priority }) => priority,
      },
      1,
    ),
  };
  return Object.entries(sheets).flatMap(([name, rows]) => (rows.length > 1 ? [{ name, rows }] : []));
}

function lossesIn(
  format: ProblemFormat,
  document: ProblemDocument,
  items: readonly ItemDocument[],
  sheets: readonly OutputSheet[],
): string[] {
  const { people } = document;
  const [isPreflib, isOneTable] = [format === "preflib", format !== "xlsx"];
  const listed = new Set(people.flatMap((person) => statedTies(person).flat()));
  const standings = rosterOf(document).filter(hasStanding);
  const tags = [...standings.flatMap((person) => person.tags ?? []), ...items.flatMap(({ openTo }) => openTo ?? [])];
  const isLong = (cell: Cell) => typeof cell === "string" && cell.length > FILE_LIMITS.cellLength;
  const isLost: Record<Loss, unknown> = {
    ids: isPreflib,
    // On a roster, a blank row is no answer.
    emptyLists: people.some((person) => listsNothing(person) && (isPreflib || (!isOneTable && hasStanding(person)))),
    names: isPreflib && people.some(({ name, holds }) => name || holds),
    ratings: people.some(({ ratings }) => ratings) && (isPreflib || !allRate(document)),
    gaps: people.some(({ gaps, answers }) => gaps?.length || answers?.length),
    unlisted: isOneTable && !isPreflib && !allRate(document) && listed.size < items.length,
    items: isOneTable && items.some((item) => Object.keys(item).length > 1),
    eligibility: isOneTable && items.some(({ openTo }) => openTo?.length),
    groups: isOneTable && document.groups?.length,
    pairs: isOneTable && (document.pins?.length || document.bans?.length),
    roster: isOneTable && document.roster?.length,
    standing: isOneTable && standings.length,
    tagSigns: !isOneTable && tags.some((tag) => /[;|\n]/.test(tag)),
    longText: !isOneTable && sheets.some(({ rows }) => rows.some((row) => row.some(isLong))),
    settings: Object.keys(document.settings ?? {}).length,
  };
  const losses = (Object.keys(isLost) as Loss[]).filter((loss) => isLost[loss]);
  return losses.length > 0 ? [writingNote("format-loses", { losses }).message] : [];
}

/** Version 2 is written only where it is used. A file that says 1 keeps saying so, and goes on ignoring the rest. */
function withVersion(document: ProblemDocument): ProblemDocument {
  const { version, ...rest } = document;
  return version === 1 || (version === undefined && versionOf(document) === 1)
    ? document
    : { version: versionOf(document), ...rest };
}

/** A problem as a file that `readProblem` reads. */
export async function writeProblem(
  given: ProblemDocument,
  format: ProblemFormat,
  options: WriteProblemOptions = {},
): Promise<WrittenProblem> {
  requireFormat(format, [...TABLE_FORMATS, "json", "preflib"]);
  requireKnownOptions(options, ["title"]);
  validateProblem(given);
  if (format === "json") return { bytes: writeJson(withVersion(given)), extension: format, notes: [] };
  const document = asRead(given);
  const items = document.items.map((item) => expand<ItemDocument>(item));
  const ids = items.map(({ id }) => id);
  if (format === "preflib") {
    const { text, type } = writePreflib(ids, document.people.map(statedTies), String(options.title ?? "preferences"));
    return { bytes: writeText(text), extension: type, notes: lossesIn(format, document, items, []) };
  }
  const sheets = [{ name: "preferences", rows: preferenceRows(document, ids) }, ...sideSheets(document, items)];
  return {
    bytes: await writeSheets(sheets, format),
    extension: format,
    notes: lossesIn(format, document, items, sheets),
  };
}
