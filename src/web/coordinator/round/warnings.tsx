import { issueLines } from "../../ui/failure.tsx";
import { Bullets, Notice } from "../../ui/notice.tsx";
import { useRound } from "./round-context.ts";

export function Warnings() {
  const { warnings } = useRound().round;
  if (warnings.length === 0) return null;
  return (
    <div role="status">
      <Notice tone="warn" title="No draft can meet all of this">
        <Bullets lines={issueLines(warnings)} />
      </Notice>
    </div>
  );
}
