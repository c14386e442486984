import type { Pick } from "./picks.ts";

// An unsaved list outlives a reload but not its tab, since the computer may be a shared one.
// A browser may refuse storage altogether, and the page then does without.

export function readDraft(key: string): Pick[] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepDraft(key: string, picks: readonly Pick[] | undefined): void {
  try {
    if (picks) sessionStorage.setItem(key, JSON.stringify(picks));
    else sessionStorage.removeItem(key);
  } catch {}
}
