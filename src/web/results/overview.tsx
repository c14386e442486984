import type { Draft } from "../../api/runs.ts";
import { sum } from "../../base/integers.ts";
import { countOf } from "../../messages/words.ts";
import { Acts } from "../parts/act.tsx";
import { Stats } from "../parts/layout.tsx";
import { Bullets, Notice } from "../ui/notice.tsx";
import { ChoicesChart } from "./charts.tsx";
import { namesIn } from "./words.ts";

/** Characters. Longer notes stay folded, or they would push everything else out of sight. */
const SHORT_NOTES = 900;

export interface OverviewProps {
  draft: Draft;
  /** Makes the draft again with more effort. It is offered where a search gave up. */
  onSearchLonger?: () => Promise<unknown>;
}

/** Those who answered and have no place come before any proof. */
function Seatless({ seats }: Draft) {
  const seatless = seats.filter(({ item, answered }) => answered && item === null);
  if (seatless.length === 0) return null;
  const leftovers = seats.filter(({ item, answered, pinned }) => item !== null && !answered && !pinned);
  return (
    <Notice
      tone="warn"
      title={`${countOf(seatless.length, "person", "people")} who answered ${seatless.length === 1 ? "has" : "have"} no place`}
    >
      <p>{namesIn(seatless)}.</p>
      {leftovers.length > 0 && (
        <p>
          Yet {countOf(leftovers.length, "leftover seat goes", "leftover seats go")} to people who did not answer:{" "}
          {namesIn(leftovers)}. Those without a place did not list these seats, or may not have them. To offer them
          first, turn leftover seats off and hold a second round.
        </p>
      )}
    </Notice>
  );
}

export function Overview({ draft, onSearchLonger }: OverviewProps) {
  const { verdict, figures, seats, notes, gaveUp, mayPlaceMore } = draft;
  const { placed, unplaced, choices, intensityEfficient } = figures;
  const answered = placed + unplaced;
  const share = (count: number) => `${Math.round((100 * count) / Math.max(1, answered))}%`;
  const tone = intensityEfficient !== "yes" || mayPlaceMore ? "warn" : unplaced > 0 ? "plain" : "good";
  const judged = (
    <Notice tone={tone}>
      <p>{verdict}</p>
      {gaveUp && onSearchLonger && <Acts acts={[["Search ten times as long", onSearchLonger]]} />}
    </Notice>
  );
  return (
    <>
      {mayPlaceMore && judged}
      <Seatless {...draft} />
      {!mayPlaceMore && judged}
      <Stats
        figures={[
          ["Placed", `${placed} of ${answered}`],
          ["First choice", share(choices[0] ?? 0)],
          ["In their top three", share(sum(choices.slice(0, 3)))],
          ["Did not answer", seats.filter((seat) => !seat.answered).length],
        ]}
      />
      <ChoicesChart figures={figures} />
      {notes.length > 0 && (
        <details class="small" open={unplaced > 0 && notes.join("").length <= SHORT_NOTES}>
          <summary>{countOf(notes.length, "note")} on this draft</summary>
          <Bullets lines={notes} />
        </details>
      )}
    </>
  );
}
