import { useLayoutEffect, useState } from "preact/hooks";

export type Tab = "items" | "people" | "upload" | "limits" | "settings" | "answers" | "result" | "log" | "sharing";

export const roundAddress = (id: string, tab?: Tab) => `#/rounds/${id}${tab ? `/${tab}` : ""}`;

export function goTo(address: string): void {
  location.hash = address;
}

/** The parts of the address after "#/". Only ids and tokens that the server made are looked for there. */
export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const follow = () => setHash(location.hash);
    window.addEventListener("hashchange", follow);
    return () => window.removeEventListener("hashchange", follow);
  }, []);
  return hash.split("/").slice(1).map(encodeURIComponent);
}
