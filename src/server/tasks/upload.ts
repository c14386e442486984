import type { ImportKind, ImportPreview, ImportRequest } from "../../api/imports.ts";
import type { Plan } from "../../api/rounds.ts";
import type { Contact, Source } from "../../formats/options.ts";
import { readProblem } from "../../formats/read-problem.ts";
import { readGroups, readItems, readPairs, readRoster } from "../../formats/side-tables.ts";
import { expand, type ItemDocument, type RosterEntry } from "../../problem/document.ts";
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

async function readPreferences(source: Source, { options, items, roster }: Upload): Promise<Reading> {
  const { document, notes } = await readProblem(source, {
    ...options,
    ...(items.length > 0 && { items: items.map(({ id, label }) => ({ id, label })) }),
    ...(roster.length > 0 && { roster }),
  });
  const known = new Set(items.map(({ id }) => id));
  const answered = new Set(document.people.map(({ id }) => id));
  const listed = new Set([...answered, ...roster.map(({ id }) => id)]);
  const silent = (document.roster ?? []).map((entry) => expand<RosterEntry>(entry)).filter(({ id }) => !listed.has(id));
  const people = document.people.map(({ id, name, holds, ranking, gaps, answers, ratings }) => ({
    id,
    name,
    holds,
    statement: JSON.stringify({ ranking, gaps, answers, ratings }),
  }));
  return {
    items: document.items.map((item) => expand<ItemDocument>(item)).filter(({ id }) => !known.has(id)),
    groups: [...(document.groups ?? [])],
    pins: [...(document.pins ?? [])],
    bans: [...(document.bans ?? [])],
    people: [...people, ...silent],
    notes: document.settings
      ? [...notes, "The file's settings were ignored: the round has its own rule and seed."]
      : notes,
    table: tableOf(document.people, {
      Person: ({ id }) => id,
      Name: ({ name }) => name,
      "Best first": (person) =>
        levelsOf(rankingOf(person))
          .map((level) => level.join(" = "))
          .join(" > "),
    }),
  };
}

function pairReader(kind: "pins" | "bans") {
  return async (source: Source, { options }: Upload): Promise<Reading> => {
    const { pairs, notes } = await readPairs(source, options);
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
