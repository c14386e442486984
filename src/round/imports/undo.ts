// Undoing an import takes back what it did, field by field, and leaves whatever has been changed since.
import { allDistinct } from "../../base/collections.ts";
import { digest } from "../../base/hash.ts";
import { isSameData } from "../../base/same-data.ts";
import { withStated } from "../../formats/merge/records.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import { peopleLog } from "../../messages/log/people.ts";
import { NO_LIMIT, type PersonAndItem } from "../../problem/document.ts";
import { idOf, pairKey } from "../changes.ts";
import { RoundConflict } from "../conflict.ts";
import type { Lists, Member, Revision } from "../people/lists.ts";
import { renameItems, renamePairs } from "../people/renaming.ts";
import { settlePlan } from "../plan.ts";
import type { ImportKind } from "./types.ts";

type Fields = Record<string, unknown>;

/** What became of one list. A changed entry has only the fields that differ, with null for one that was absent. */
interface Edits<Entry> {
  added: string[];
  changed: { key: string; was: Fields; is: Fields }[];
  removed: { at: number; entry: Entry }[];
}

/** Plain data. Items are under their former ids in it, and pins and bans name people by key. */
export interface Undo {
  kind: ImportKind;
  formerItemIds: [string, string][];
  people: Edits<Member>;
  items: Edits<Lists["plan"]["items"][number]>;
  groups: Edits<Lists["plan"]["groups"][number]>;
  pins: Edits<PersonAndItem>;
  bans: Edits<PersonAndItem>;
}

const LONGEST_KEPT = 100;

/** A new value is kept only to tell whether it has changed since, so a long one's digest will do. */
function markOf(value: unknown): unknown {
  return typeof value === "string" && value.length > LONGEST_KEPT ? digest([value]) : value;
}

const personKey = ({ key }: Member) => key;

function editsOf<Entry extends object>(
  before: readonly Entry[],
  after: readonly Entry[],
  keyOf: (entry: Entry) => string,
) {
  const earlier = new Map(before.map((entry, at) => [keyOf(entry), { at, entry }]));
  const edits: Edits<Entry> = { added: [], changed: [], removed: [] };
  for (const entry of after) {
    const key = keyOf(entry);
    const [was, is] = [earlier.get(key)?.entry, entry] as [Fields | undefined, Fields];
    earlier.delete(key);
    if (!was) edits.added.push(key);
    if (!was || was === is) continue;
    const fields = Object.keys({ ...was, ...is }).filter((field) => !isSameData(was[field], is[field]));
    const only = (of: Fields, keep = (value: unknown) => value) =>
      Object.fromEntries(fields.map((field) => [field, keep(of[field] ?? null)]));
    if (fields.length > 0) edits.changed.push({ key, was: only(was), is: only(is, markOf) });
  }
  return { ...edits, removed: [...earlier.values()] };
}

function reverted<Entry extends object>(
  entries: readonly Entry[],
  { added, changed, removed }: Edits<Entry>,
  keyOf: (entry: Entry) => string,
  restore: (entry: Entry, fields: Fields) => Entry = (entry, fields) => withStated(entry, fields as never),
): Entry[] {
  const [isAdded, changes] = [new Set(added), new Map(changed.map((change) => [change.key, change]))];
  const kept = entries
    .filter((entry) => !isAdded.has(keyOf(entry)))
    .map((entry) => {
      const change = changes.get(keyOf(entry));
      if (!change) return entry;
      const isUntouched = ([field]: [string, unknown]) =>
        isSameData(markOf((entry as Fields)[field] ?? null), change.is[field]);
      return restore(entry, Object.fromEntries(Object.entries(change.was).filter(isUntouched)));
    });
  const present = new Set(kept.map(keyOf));
  for (const { at, entry } of removed) if (!present.has(keyOf(entry))) kept.splice(at, 0, entry);
  return kept;
}

function byKey({ plan, people }: Lists) {
  return renamePairs(plan, "person", new Map(people.map(({ id, key }) => [id, key])));
}

export function undoOf(kind: ImportKind, before: Lists, revision: Revision): Undo {
  const formerItemIds = Array.from(revision.renamedItems, ([was, is]): [string, string] => [is, was]);
  const after = renameItems(revision, new Map(formerItemIds));
  const [was, is] = [byKey(before), byKey(after)];
  return {
    kind,
    formerItemIds,
    people: editsOf(before.people, after.people, personKey),
    items: editsOf(was.items, is.items, idOf),
    groups: editsOf(was.groups, is.groups, idOf),
    pins: editsOf(was.pins, is.pins, pairKey),
    bans: editsOf(was.bans, is.bans, pairKey),
  };
}

/** Somebody whom it added is withdrawn, and not deleted, if they have answered since or their key is in `drafted`. */
export function undone(lists: Lists, undo: Undo, drafted: ReadonlySet<string>): Revision {
  const renamedItems = new Map(undo.formerItemIds);
  const now = renameItems(lists, renamedItems);
  const added = new Set(undo.people.added);
  const staying = now.people.filter(
    ({ key, answered_by }) => added.has(key) && (drafted.has(key) || (answered_by ?? "upload") !== "upload"),
  );
  for (const { key } of staying) added.delete(key);
  const changed = [
    ...undo.people.changed,
    ...staying.map(({ key }) => ({ key, was: { withdrawn: 1 }, is: { withdrawn: 0 } })),
  ];
  const people = reverted(now.people, { added: [...added], changed, removed: [] }, personKey, (person, fields) => ({
    ...person,
    ...fields,
  }));
  if (!allDistinct(people.map(idOf))) throw new RoundConflict(importIssue("undo-id-taken", {}));

  const keyed = byKey(now);
  const ids = new Map(people.map(({ key, id }) => [key, id]));
  const items = reverted(keyed.items, undo.items, idOf);
  const groups = reverted(keyed.groups, undo.groups, idOf);
  const needed = new Set(items.flatMap((item) => Object.keys(item.groups ?? {})));
  for (const { id } of groups) needed.delete(id);
  const present = new Set([...items, ...keyed.items].map(idOf));
  const pairs = (list: "pins" | "bans") =>
    reverted(keyed[list], undo[list], pairKey).filter(({ person, item }) => ids.has(person) && present.has(item));
  const standIns = Array.from(needed, (id) => ({ id, capacity: NO_LIMIT }));
  const wanted = { ...keyed, items, groups: [...groups, ...standIns], pins: pairs("pins"), bans: pairs("bans") };
  const { plan, consequences } = settlePlan(now.plan, renamePairs(wanted, "person", ids), people);
  const withdrawn = staying.filter((person) => !person.withdrawn).map(idOf);
  if (withdrawn.length > 0) consequences.push(importIssue("people-affected", { how: "withdrawn", people: withdrawn }));
  const log = [{ kind: "round" as const, ...peopleLog("import-undone", { of: undo.kind }) }];
  return { plan, people, renamedItems, consequences, log };
}
