import { useLayoutEffect, useState } from "preact/hooks";

export type Tab =
  | "items"
  | "people"
  | "upload"
  | "limits"
  | "supervisors"
  | "settings"
  | "answers"
  | "result"
  | "mail"
  | "log"
  | "sharing";

export const roundAddress = (id: string, tab?: Tab) => `#/rounds/${id}${tab ? `/${tab}` : ""}`;

export function goTo(address: string): void {
  location.hash = address;
}

let askFirst: (() => void) | undefined;

/** Until the function that it gives is called, the page stays where it is and `ask` is told of each attempt to leave. */
export function holdRoute(ask: () => void): () => void {
  askFirst = ask;
  return () => {
    if (askFirst === ask) askFirst = undefined;
  };
}

/** The parts of the address after "#/". Only ids and tokens that the server made are looked for there. */
export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    function follow({ oldURL }: HashChangeEvent) {
      if (!askFirst) return setHash(location.hash);
      // Back cannot be prevented, only undone.
      history.pushState(null, "", oldURL);
      askFirst();
    }
    window.addEventListener("hashchange", follow);
    return () => window.removeEventListener("hashchange", follow);
  }, []);
  return hash.split("/").slice(1).map(encodeURIComponent);
}
