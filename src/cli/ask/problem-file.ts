import { accessSync, constants, existsSync } from "node:fs";
import { InputError } from "../../base/errors.ts";
import { looksLikeJson } from "../../formats/documents/json.ts";
import { readProblem } from "../../formats/read-problem.ts";
import type { PersonDocument, ProblemDocument } from "../../problem/document.ts";
import { readSource, writeWhole } from "../files.ts";
import { printNote } from "../terminal.ts";
import { insertPerson } from "./insert-person.ts";
import { whileLocked } from "./lock.ts";

/** The tables from which a new problem file starts. */
export interface StartFlags {
  items?: string;
  groups?: string;
}

export interface ProblemFile {
  readonly name: string;
  /** As it was when opened. */
  readonly document: ProblemDocument;
  /** Adds to the file as it is now. If the id has been taken meanwhile, it adds nothing and resolves to false. */
  add(person: PersonDocument): Promise<boolean>;
}

const NO_PROBLEM = '{"items": [], "people": []}';

const sourceOf = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

function refuse(file: string, message: string): never {
  throw new InputError([{ file, message }]);
}

/** Decodes so that encoding gives back the same bytes. */
function readJsonText(file: string): string {
  const { bytes } = readSource(file);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (!looksLikeJson(file, text) || !Buffer.from(text).equals(bytes)) {
    refuse(
      file,
      "People can be added only to JSON in UTF-8. To convert a file, use: keener read FILE --json > new.json",
    );
  }
  try {
    accessSync(file, constants.W_OK);
  } catch {
    refuse(file, "It cannot be written: it is read-only.");
  }
  return text;
}

async function startingText(file: string, { items, groups }: StartFlags): Promise<string> {
  if (items === undefined) refuse(file, "There is no such file. To start it, give a table of items with --items.");
  if (!/\.json$/i.test(file)) refuse(file, "The name of a new problem file must end in .json.");
  const { document, notes } = await readProblem(sourceOf(file, NO_PROBLEM), {
    items: readSource(items),
    groups: groups === undefined ? undefined : readSource(groups),
  });
  for (const note of notes) printNote(`Note: ${note}`);
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** Finds what would stop a save before anybody has answered. Nothing is written until a person is added. */
export async function openProblemFile(name: string, flags: StartFlags): Promise<ProblemFile> {
  const start = existsSync(name) ? undefined : await startingText(name, flags);
  if (start === undefined && (flags.items ?? flags.groups) !== undefined) {
    printNote(`Note: ${name} exists, so its own items and groups are used.`);
  }
  const textNow = () => (start === undefined || existsSync(name) ? readJsonText(name) : start);
  const documentIn = async (text: string) => (await readProblem(sourceOf(name, text))).document;

  async function add(person: PersonDocument): Promise<boolean> {
    const text = textNow();
    if ((await documentIn(text)).people.some(({ id }) => id === person.id)) return false;
    const longer = insertPerson(text, person);
    await documentIn(longer);
    // An editor knows nothing of the lock.
    if (textNow() !== text) return add(person);
    writeWhole(name, longer);
    return true;
  }

  const document = await documentIn(await whileLocked(name, textNow));
  if (document.items.length === 0) refuse(name, "It has no items to rank.");
  return { name, document, add: (person) => whileLocked(name, () => add(person)) };
}
