import { useLayoutEffect } from "preact/hooks";

const STEP = "keener-step";

/** While there is a step to go back to, the browser's Back goes there instead of leaving the page. */
export function useBackButton(goBack: (() => void) | undefined): void {
  useLayoutEffect(() => {
    if (!goBack) return;
    const { href } = location;
    if (history.state !== STEP) history.pushState(STEP, "");
    // Following a link to another fragment fires this event too.
    const follow = () => location.href === href && history.state !== STEP && goBack();
    window.addEventListener("popstate", follow);
    return () => window.removeEventListener("popstate", follow);
  });
}
