import { useLayoutEffect, useState } from "preact/hooks";
import { confirmFirst } from "../parts/dialog.tsx";
import { useLeaveWarning } from "../ui/use-leave-warning.ts";
import { holdRoute } from "./route.ts";

const LINES = ["Your changes on this page will be lost."];

/** Whether a form holds unsaved changes. While it does, leaving it has to be confirmed. */
export function useUnsaved() {
  const [isUnsaved, setUnsaved] = useState(false);
  useLeaveWarning(isUnsaved);
  useLayoutEffect(() => {
    if (!isUnsaved) return;
    let isAsking = false;
    const release = holdRoute(() => {
      if (isAsking) return;
      isAsking = true;
      confirmFirst({ title: "Leave without saving?", lines: LINES, action: "Leave", isDestructive: true }).then(
        () => {
          release();
          // The page that was wanted is the entry before the one that was put back.
          history.back();
        },
        () => (isAsking = false),
      );
    });
    return release;
  }, [isUnsaved]);
  return [isUnsaved, setUnsaved] as const;
}
