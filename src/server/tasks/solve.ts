import type { Progress } from "../../base/control.ts";
import { factFinder } from "../../explain/reasons/facts.ts";
import { roundNote } from "../../messages/notes/round.ts";
import { equalShare } from "../../problem/items.ts";
import { recordOutcome } from "../../round/answers/outcome.ts";
import { showItem } from "../../round/answers/shown-item.ts";
import { type MadeDraft, makeDraft } from "../../round/draft/make.ts";
import { type Snapshot, toDocument } from "../../round/draft/snapshot.ts";
import { type DraftChoices, withChoices } from "../../round/draft/trial.ts";
import type { Seat } from "../../round/draft/types.ts";
import type { Tables } from "../db/schema.ts";
import { batchesOf } from "../people/writes.ts";
import type { Remarks, Summary } from "../runs/store.ts";

type SeatRow = Omit<Tables["seats"], "round_id" | "run">;

export interface Job {
  snapshot: Snapshot;
  choices: DraftChoices;
  compare: boolean;
  /** In a second round these have their outcomes, which stay with those who keep a seat. */
  published?: (Omit<SeatRow, "outcome"> & Partial<SeatRow>)[];
}

/** Ready to store, so that the main thread has nothing to work out. */
export interface Solution extends Pick<Tables["runs"], "summary" | "remarks" | "document" | "result" | "comparison"> {
  /** In batches, with each person's key, seat and outcome. */
  seats: string[];
}

type Told = Map<string, { seat: Seat; outcome?: string }>;

function seatRows({ plan, people }: Snapshot, { draft, result, recalled }: MadeDraft, told: Told): SeatRow[] {
  const items = new Map(plan.items.map((item) => [item.id, showItem(item)]));
  const seats = new Map(draft.seats.map((seat) => [seat.person, seat]));
  const factsOf = factFinder(recalled);
  return people.map(({ key, id }) => {
    const [seat, earlier] = [seats.get(id) as Seat, told.get(key)];
    const stays = seat.item !== null && seat.item === earlier?.seat.item;
    if (stays && earlier.outcome) {
      return {
        person_key: key,
        seat: JSON.stringify({ ...seat, round: earlier.seat.round }),
        outcome: earlier.outcome,
      };
    }
    const round = seat.item === null ? undefined : (plan.secondRound?.number ?? earlier?.seat.round);
    const outcome = recordOutcome(factsOf(id), (seat.item !== null && items.get(seat.item)) || null, result);
    return { person_key: key, seat: JSON.stringify({ ...seat, round }), outcome: JSON.stringify(outcome) };
  });
}

export async function solve(job: Job, onProgress: (progress: Progress) => void): Promise<Solution> {
  const { snapshot, choices, compare } = job;
  const told: Told = new Map(job.published?.map((row) => [row.person_key, { ...row, seat: JSON.parse(row.seat) }]));
  // Only of those in this draft, since it must name nobody who has no seat row in it.
  const published = job.published && snapshot.people.flatMap(({ key }) => told.get(key)?.seat ?? []);
  const document = withChoices(toDocument(snapshot), choices);
  const made = await makeDraft(document, { compare, published, onProgress });

  const { seats, notes, comparison, ...figures } = made.draft;
  const share = equalShare(snapshot.plan.items, snapshot.people.length);
  const summary: Summary = { ...figures, comparison: comparison && { ...comparison, refused: [] } };
  const remarks: Remarks = {
    notes: share === undefined ? notes : [...notes, roundNote("seats-are-equal-share", { share }).message],
    refused: comparison?.refused ?? [],
  };
  return {
    summary: JSON.stringify(summary),
    remarks: JSON.stringify(remarks),
    document: JSON.stringify(document),
    result: JSON.stringify(made.result),
    comparison: made.comparison && JSON.stringify(made.comparison),
    seats: batchesOf(
      seatRows(snapshot, made, told).map(({ person_key, seat, outcome }) => [person_key, seat, outcome]),
    ),
  };
}
