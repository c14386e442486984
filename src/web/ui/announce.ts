// Screen readers only follow a live region that was on the page before its text changed.
const region = document.createElement("div");
region.className = "unseen";
region.setAttribute("aria-live", "polite");
document.body.append(region);

/** Says something to screen readers without showing it. */
export function announce(text: string): void {
  region.replaceChildren(text);
}
