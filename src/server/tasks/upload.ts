import type { ImportKind, ImportPreview, ImportRequest } from "../../api/imports.ts";
import type { Plan, RoundItem } from "../../api/rounds.ts";
import { InputError, KeenerError } from "../../base/errors.ts";
import type { Contact, Source } from "../../formats/options.ts";
import { readProblem } from "../../formats/read-problem.ts";
import { readGroups, readItems, readPairs, readRoster } from "../../formats/side-tables.ts";
import { isEmail } from "../../formats/tables/vocabulary.ts";
import { statedTies } from "../../intensity/ties.ts";
import {
  expand,
  type ItemDocument,
  type PersonAndItem,
  type ProblemDocument,
  type RosterEntry,
} from "../../problem/document.ts";
import { indexOf, itemNames, personNames, recognise, renameItem } from "./recognise.ts";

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
  items: RoundItem[];
  groups: Plan["groups"];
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

/** A problem holds no addresses, but the links need them. An export often serves as its own roster. */
async function addressesIn(source: Source, options: Upload["options"]): Promise<Map<string, string | undefined>> {
  try {
    const { roster } = await readRoster(source, options);
    return new Map(roster.map(({ id, email = "" }) => [id, isEmail(email) ? email : undefined]));
  } catch (error) {
    if (error instanceof KeenerError) return new Map();
    throw error;
  }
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

  const addresses = await addressesIn(source, options);
  const hasAddress = new Set(roster.filter(({ email }) => email).map(({ id }) => id));
  const addressOf = (id: string) => (hasAddress.has(roundId(id)) ? undefined : addresses.get(id));

  const listed = roster.length > 0 ? [] : (document.roster ?? []).map((entry) => expand<RosterEntry>(entry));
  const answered = document.people.map(({ id, name, holds, ranking, gaps, answers, ratings, choices }) => ({
    id: roundId(id),
    name,
    email: addressOf(id),
    holds,
    statement: JSON.stringify({ ranking, gaps, answers, ratings, choices }),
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
        statedTies(person)
          .map((level) => level.join(" = "))
          .join(" > "),
    }),
  };
}

function pairReader(kind: "pins" | "bans") {
  return async (source: Source, { options, items, roster }: Upload): Promise<Reading> => {
    const { pairs: named, notes } = await readPairs(source, kind, options);
    const [people, known] = [indexOf(roster, personNames), indexOf(items, itemNames)];
    // An unknown name stays as it is, to be refused with the rest.
    const pairs = named.map(({ person, item }) => ({
      person: people.find(person) ?? person,
      item: known.find(item) ?? item,
    }));
    return {
      [kind]: pairs,
      notes,
      table: tableOf(pairs, { Person: ({ person }) => person, Item: ({ item }) => item }),
    };
  };
}

const READERS: Record<ImportKind, (source: Source, upload: Upload) => Promise<Reading>> = {
  async items(source, upload) {
    const read = await readItems(source, upload.options);
    const { entries: items, notes } = recognise(read.items, upload.items, itemNames, renameItem);
    return { items, notes: [...read.notes, ...notes], table: tableOf(items, ITEM_COLUMNS) };
  },
  async groups(source, upload) {
    const read = await readGroups(source, upload.options);
    const { entries: groups, notes } = recognise(read.groups, upload.groups, () => []);
    const table = tableOf(groups, { Group: ({ id }) => id, Limit: ({ capacity }) => capacity });
    return { groups, notes: [...read.notes, ...notes], table };
  },
  async roster(source, upload) {
    const read = await readRoster(source, upload.options);
    const { entries: people, notes } = recognise(read.roster, upload.roster, personNames);
    const table = tableOf(people, { Person: ({ id }) => id, Name: ({ name }) => name, "E-mail": ({ email }) => email });
    return { people, notes: [...read.notes, ...notes], table };
  },
  pins: pairReader("pins"),
  bans: pairReader("bans"),
  preferences: readPreferences,
};

/** A mail program's "To" field, pasted, is one line that holds everybody. */
function oneRecipientALine(text: string): string {
  const line = text.trim();
  if (/[\r\n\t]/.test(line)) return text;
  // A name may hold a comma, so a recipient ends only at the first one after its address.
  const recipients = [""];
  for (const part of line.replaceAll('"', "").split(/[,;]/)) {
    const recipient = [recipients.pop(), part.trim()].filter(Boolean).join(", ");
    recipients.push(recipient, ...(part.includes("@") ? [""] : []));
  }
  if (recipients.pop() !== "" || recipients.length < 2) return text;
  return ["id", ...recipients.map((recipient) => `"${recipient}"`)].join("\n");
}

function pasted(kind: ImportKind, text: string): Source {
  return { name: "Pasted text", bytes: new TextEncoder().encode(kind === "roster" ? oneRecipientALine(text) : text) };
}

export function readUpload(upload: Upload): Promise<Reading> {
  const { kind, source } = upload;
  const file =
    "text" in source
      ? pasted(kind, source.text)
      : { name: source.name, bytes: new Uint8Array(Buffer.from(source.base64, "base64")) };
  return READERS[kind](file, upload);
}
