import type { Pick } from "./picks.ts";

// An unsaved list outlives a reload but not its tab, since the computer may be a shared one.
// A browser may refuse storage altogether, and the page then does without.

export function readUnsaved(key: string): Pick[] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepUnsaved(key: string, picks: readonly Pick[] | undefined): void {
  try {
    if (picks) sessionStorage.setItem(key, JSON.stringify(picks));
    else sessionStorage.removeItem(key);
  } catch {}
}
