import { isSameData } from "../../../base/same-data.ts";
import { listOf } from "../../../messages/words.ts";
import { confirmFirst } from "../../parts/dialog.tsx";
import type { Filled } from "../../parts/form.tsx";

interface Editing<Entry, Input> {
  /** What the form was filled from. */
  opened: Entry;
  /** The same as it is stored now. */
  latest: Entry;
  /** What a colleague's value is called in the form, where its field's name does not say. */
  labels?: Partial<Record<keyof Input, string>>;
}

const SHORT = 60;

function shown(value: unknown): string {
  const isShort = typeof value === "number" || (typeof value === "string" && value !== "" && value.length <= SHORT);
  return isShort ? ` (now ${value})` : "";
}

/**
 * The fields that the user changed in a form, so that saving leaves a colleague's changes to the others alone.
 * Where both changed the same field, it asks first.
 */
export async function ownChanges<Input extends object, Entry extends Partial<Record<keyof Input, unknown>>>(
  filled: Filled,
  read: (filled: Filled) => Input,
  { opened, latest, labels = {} }: Editing<Entry, Input>,
): Promise<Partial<Input>> {
  const [before, after] = [read(filled.asOpened ?? filled), read(filled)];
  const mine = (Object.keys(after) as (keyof Input)[]).filter((field) => !isSameData(before[field], after[field]));
  const clashing = mine.filter(
    (field) => ![opened[field], after[field]].some((seen) => isSameData(seen, latest[field])),
  );
  if (clashing.length > 0) {
    const fields = listOf(clashing.map((field) => `the ${labels[field] ?? String(field)}${shown(latest[field])}`));
    const lines = [`While you were editing, a colleague or another tab changed ${fields}.`];
    await confirmFirst({ title: "Replace their change?", lines, action: "Save mine instead" });
  }
  return Object.fromEntries(mine.map((field) => [field, after[field]])) as Partial<Input>;
}

/** For the entry that a dialog is about, which a colleague may have removed since it opened. */
export function stillThere<Entry>(entry: Entry | undefined, name: string): Entry {
  if (entry === undefined) throw new Error(`${name} was removed while you were editing, so nothing was saved.`);
  return entry;
}
