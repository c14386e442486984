import { deflateSync, inflateSync } from "node:zlib";
import { type ImportPreview, type ImportRequest, MOST_PAIR_CELLS, UPLOAD_LIMITS } from "../../api/imports.ts";
import type { Message } from "../../messages/catalogue.ts";
import { importInto } from "../../round/imports/import.ts";
import { type Undo, undone, undoOf } from "../../round/imports/undo.ts";
import type { Lists } from "../../round/people/lists.ts";
import { now } from "../db/schema.ts";
import { type Writes, writesOf } from "../people/writes.ts";
import { newId } from "../secrets.ts";

interface Upload {
  request: ImportRequest;
  lists: Lists;
  isPreview: boolean;
}

/** Ready to store, so that the main thread has nothing to work out. */
export interface Prepared {
  writes: Writes;
  consequences: Message[];
  /** As `packed` has it. Null where the import changes nothing. */
  undo: string | null;
}

const LONGEST_PLAIN_UNDO = 100_000;

/** JSON, deflated if it is long: it may hold every earlier answer, and is stored in the import's one transaction. */
function packed(undo: Undo): string {
  const json = JSON.stringify(undo);
  return json.length > LONGEST_PLAIN_UNDO ? deflateSync(json, { level: 3 }).toString("base64") : json;
}

function unpacked(stored: string): Undo {
  return JSON.parse(stored.startsWith("{") ? stored : inflateSync(Buffer.from(stored, "base64")).toString());
}

export async function readUpload({
  request,
  lists,
  isPreview,
}: Upload): Promise<{ preview: ImportPreview; prepared?: Prepared }> {
  const { source: given } = request;
  const content =
    "text" in given ? given : { name: given.name, bytes: new Uint8Array(Buffer.from(given.base64, "base64")) };
  const arePairs = request.kind === "pins" || request.kind === "bans";
  const source = { ...content, limits: { ...UPLOAD_LIMITS, ...(arePairs && { cells: MOST_PAIR_CELLS }) } };
  const { preview, revision } = await importInto(lists, { ...request, source }, { now: now(), newKey: newId });
  if (isPreview || !revision) return { preview };
  const undo = preview.changes.total > 0 ? packed(undoOf(request.kind, lists, revision)) : null;
  return { preview, prepared: { writes: writesOf(lists, revision), consequences: revision.consequences, undo } };
}

interface Undoing {
  lists: Lists;
  /** As `Prepared` has it. */
  undo: string;
  /** The keys of those who are in a draft. */
  drafted: string[];
}

export function undoUpload({ lists, undo, drafted }: Undoing): Omit<Prepared, "undo"> {
  const revision = undone(lists, unpacked(undo), new Set(drafted));
  return { writes: writesOf(lists, revision), consequences: revision.consequences };
}
