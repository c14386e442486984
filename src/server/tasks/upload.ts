import type { ImportKind, ImportPreview, ImportRequest } from "../../api/imports.ts";
import type { Plan } from "../../api/rounds.ts";
import { InputError } from "../../base/errors.ts";
import { NameIndex } from "../../formats/names.ts";
import type { Contact, Source } from "../../formats/options.ts";
import { readProblem } from "../../formats/read-problem.ts";
import { readGroups, readItems, readPairs, readRoster } from "../../formats/side-tables.ts";
import {
  expand,
  type ItemDocument,
  type PersonAndItem,
  type ProblemDocument,
  type RosterEntry,
} from "../../problem/document.ts";
import { levelsOf, rankingOf } from "../answers/statement.ts";

export interface UploadedPerson extends Contact {
  holds?: string;
  /** As JSON. */
  statement?: string;
}

/** The parts of a round that an upload states. */
export interface Reading extends Partial<Plan> {
  people?: UploadedPerson[];
  notes: readonly string[];
  table: ImportPreview["table"];
}

interface Upload extends Pick<ImportRequest, "kind" | "source" | "options"> {
  /** The round's own, which the preferences must fit. */
  items: ItemDocument[];
  roster: Contact[];
}

const ROWS_SHOWN = 200;

type Columns<Row> = Record<string, (row: Row) => string | number | undefined>;

/** Columns that are empty throughout are left out. */
function tableOf<Row>(rows: readonly Row[], columns: Columns<Row>): ImportPreview["table"] {
  const shown = rows.slice(0, ROWS_SHOWN);
  const filled = Object.entries(columns).filter(([, cell]) => shown.some((row) => (cell(row) ?? "") !== ""));
  return {
    columns: filled.map(([name]) => name),
    rows: shown.map((row) => filled.map(([, cell]) => String(cell(row) ?? ""))),
    total: rows.length,
  };
}

const ITEM_COLUMNS: Columns<ItemDocument> = {
  Item: ({ id }) => id,
  Name: ({ label }) => label,
  Seats: ({ capacity }) => capacity,
  Minimum: ({ min, mayClose }) => min && `${min}${mayClose ? ", or closed" : ""}`,
  Groups: ({ groups = {} }) => Object.keys(groups).join(", "),
  Description: ({ description }) => description,
};

/** The reader gives the roster back in order, but with each person under the id by which they answered. */
function roundIds({ roster: matched = [] }: ProblemDocument, roster: readonly Contact[]): (id: string) => string {
  if (roster.length > 0 && matched.length !== roster.length) {
    throw new InputError("Some people in the round share an e-mail address, so their answers cannot be told apart.");
  }
  const ids = new Map(roster.map(({ id }, index) => [expand<RosterEntry>(matched[index]).id, id]));
  return (id) => ids.get(id) ?? id;
}

async function readPreferences(source: Source, { options, items, roster }: Upload): Promise<Reading> {
  // The reader would want a limit for each group, and those stay as the round has them.
  const { document, notes } = await readProblem(source, {
    ...options,
    ...(items.length > 0 && { items: items.map(({ groups, ...item }) => item) }),
    ...(roster.length > 0 && { roster }),
  });
  const roundId = roundIds(document, roster);
  const inRound = (pairs: readonly PersonAndItem[] = []) =>
    pairs.map(({ person, item }) => ({ person: roundId(person), item }));

  const listed = roster.length > 0 ? [] : (document.roster ?? []).map((entry) => expand<RosterEntry>(entry));
  const answered = document.people.map(({ id, name, holds, ranking, gaps, answers, ratings }) => ({
    id: roundId(id),
    name,
    holds,
    statement: JSON.stringify({ ranking, gaps, answers, ratings }),
  }));
  return {
    items: document.items.map((item) => expand<ItemDocument>(item)),
    groups: [...(document.groups ?? [])],
    pins: inRound(document.pins),
    bans: inRound(document.bans),
    people: [...listed, ...answered],
    notes: document.settings
      ? [...notes, "The file's settings were ignored: the round has its own rule and seed."]
      : notes,
    table: tableOf(document.people, {
      Person: ({ id }) => roundId(id),
      Name: ({ name }) => name,
      "Best first": (person) =>
        levelsOf(rankingOf(person))
          .map((level) => level.join(" = "))
          .join(" > "),
    }),
  };
}

/** Finds an id by itself or by another name. What it does not know stays as it is, to be refused with the rest. */
function finderOf<Entry extends { id: string }>(
  entries: readonly Entry[],
  namesOf: (entry: Entry) => (string | undefined)[],
) {
  const index = new NameIndex(entries.map(({ id }) => id));
  for (const entry of entries) for (const name of namesOf(entry)) index.alias(name, entry.id);
  return (name: string) => index.find(name) ?? name;
}

function pairReader(kind: "pins" | "bans") {
  return async (source: Source, { options, items, roster }: Upload): Promise<Reading> => {
    const { pairs: named, notes } = await readPairs(source, options);
    const findPerson = finderOf(roster, ({ name, email }) => [name, email]);
    const findItem = finderOf(items, ({ label }) => [label]);
    const pairs = named.map(({ person, item }) => ({ person: findPerson(person), item: findItem(item) }));
    return {
      [kind]: pairs,
      notes,
      table: tableOf(pairs, { Person: ({ person }) => person, Item: ({ item }) => item }),
    };
  };
}

const READERS: Record<ImportKind, (source: Source, upload: Upload) => Promise<Reading>> = {
  async items(source, { options }) {
    const { items, notes } = await readItems(source, options);
    return { items, notes, table: tableOf(items, ITEM_COLUMNS) };
  },
  async groups(source, { options }) {
    const { groups, notes } = await readGroups(source, options);
    return { groups, notes, table: tableOf(groups, { Group: ({ id }) => id, Limit: ({ capacity }) => capacity }) };
  },
  async roster(source, { options }) {
    const { roster, notes } = await readRoster(source, options);
    const table = tableOf(roster, { Person: ({ id }) => id, Name: ({ name }) => name, "E-mail": ({ email }) => email });
    return { people: roster, notes, table };
  },
  pins: pairReader("pins"),
  bans: pairReader("bans"),
  preferences: readPreferences,
};

export function readUpload(upload: Upload): Promise<Reading> {
  const { kind, source } = upload;
  const file =
    "text" in source
      ? { name: "Pasted text", bytes: new TextEncoder().encode(source.text) }
      : { name: source.name, bytes: new Uint8Array(Buffer.from(source.base64, "base64")) };
  return READERS[kind](file, upload);
}
