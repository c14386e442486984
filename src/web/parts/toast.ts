import { announce } from "../ui/announce.ts";

const SHOWN_MILLISECONDS = 4000;

/** Says briefly that something worked. */
export function toast(text: string): void {
  const note = Object.assign(document.createElement("p"), { className: "toast", textContent: text });
  note.setAttribute("aria-hidden", "true");
  document.querySelector(".toast")?.remove();
  document.body.append(note);
  setTimeout(() => note.remove(), SHOWN_MILLISECONDS);
  announce(text);
}
