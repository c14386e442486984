import type { Pick } from "./picks.ts";

/** A list that has been changed and not saved. */
export interface Unsaved {
  picks: Pick[];
  /** Ids with their labels, so that a pick can be named after it has left the offer. */
  labels: [string, string][];
  /** When the answer that it began from was saved. */
  basedOn: string | null;
}

// It outlives a reload but not its tab, since the computer may be a shared one.
// A browser may refuse storage altogether, and the page then does without.

export function readUnsaved(key: string): Unsaved | undefined {
  try {
    const unsaved = JSON.parse(sessionStorage.getItem(key) ?? "{}");
    return unsaved.picks && unsaved;
  } catch {
    return undefined;
  }
}

export function keepUnsaved(key: string, unsaved: Unsaved | undefined): void {
  try {
    if (unsaved) sessionStorage.setItem(key, JSON.stringify(unsaved));
    else sessionStorage.removeItem(key);
  } catch {}
}
