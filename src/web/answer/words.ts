import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { PageWords } from "../../messages/pages/en.ts";
import { RequestError } from "../ui/http.ts";

/** It has no default, so that a page carries no language but the one that it loads. */
export const Words = createContext(undefined as unknown as PageWords);

export const useWords = () => useContext(Words);

/** The server's own sentences are English, and name items by their ids. */
export function errorText(error: Error, { errors, page }: PageWords): string {
  if (!(error instanceof RequestError)) return errors.other;
  if (error.isRetrying) return errors.retrying;
  const texts: Partial<Record<RequestError["code"], string>> = {
    ...errors,
    "bad-link": page.badLink,
    "too-many-attempts": errors.unavailable,
    stale: errors.invalid,
  };
  return texts[error.code] ?? errors.other;
}
