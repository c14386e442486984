import { useLayoutEffect, useState } from "preact/hooks";
import { confirmFirst } from "../parts/dialog.tsx";
import { useLeaveWarning } from "../ui/use-leave-warning.ts";
import { goTo } from "./route.ts";

function askBeforeFollowing(event: MouseEvent) {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]');
  if (!link || link.hash === location.hash) return;
  event.preventDefault();
  const lines = ["Your changes on this page will be lost."];
  confirmFirst({ title: "Leave without saving?", lines, action: "Leave", isDestructive: true }).then(
    () => goTo(link.hash),
    () => {},
  );
}

/** Whether a form holds unsaved changes. While it does, leaving it has to be confirmed. */
export function useUnsaved() {
  const [isUnsaved, setUnsaved] = useState(false);
  useLeaveWarning(isUnsaved);
  useLayoutEffect(() => {
    if (!isUnsaved) return;
    document.addEventListener("click", askBeforeFollowing);
    return () => document.removeEventListener("click", askBeforeFollowing);
  }, [isUnsaved]);
  return [isUnsaved, setUnsaved] as const;
}
