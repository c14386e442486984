import type { Forecast } from "../../../api/rounds.ts";
import { peopleCount } from "../../../messages/words.ts";
import { issueLines } from "../../ui/failure.tsx";
import { hasCode } from "../../ui/http.ts";
import { Bullets, Notice } from "../../ui/notice.tsx";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";

const REFRESH_SECONDS = 30;

/** How many would have no place if the round closed now. */
export function ForecastNotice({ answered }: { answered: number }) {
  const { path, round } = useRound();
  const { data, error } = useLoad(() => get<Forecast>(`${path}/forecast`), [round.revision, answered], REFRESH_SECONDS);
  if (hasCode(error, "invalid")) {
    return (
      <details class="small muted">
        <summary>As things stand, no draft could be made</summary>
        <Bullets lines={issueLines(error.issues)} />
      </details>
    );
  }
  if (!data) return null;
  const rest = data.awaited > 0 && ` That leaves out the ${peopleCount(data.awaited)} yet to answer.`;
  if (data.unplaced === 0)
    return <p class="small muted">As things stand, everybody who has answered would get a place.{rest}</p>;
  return (
    <Notice tone="warn">
      <p>
        As things stand, {data.unplaced} of the {peopleCount(data.answered)} who answered would get no place.{rest}{" "}
        Longer lists or more seats would help, and so does a second round after you publish.
      </p>
    </Notice>
  );
}
