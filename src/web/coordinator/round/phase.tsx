import type { RoundSummary } from "../../../api/rounds.ts";
import { Badge } from "../../ui/notice.tsx";

export function PhaseBadge({ round: { phase, publication } }: { round: RoundSummary }) {
  if (phase === "open") return <Badge tone="info">Open for answers</Badge>;
  if (publication) return <Badge tone="good">Published</Badge>;
  return phase === "closed" ? <Badge tone="warn">Closed, not published</Badge> : <Badge tone="plain">Preparing</Badge>;
}
