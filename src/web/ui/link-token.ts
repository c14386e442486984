/** The token after the #, without any full stop or bracket that came along from the sentence around the link. */
export function linkToken(): string {
  // Opening another link in the same tab changes only the fragment.
  window.addEventListener("hashchange", () => location.reload());
  return location.hash.match(/[\w-]+/)?.[0] ?? "";
}
