import type { Control } from "../../base/control.ts";
import { sum } from "../../base/integers.ts";
import { descend, MEETING_LIMITS, refill } from "../branch-and-bound/dive.ts";
import { limitsAround } from "../branch-and-bound/group-seats.ts";
import { better, type Candidate, relax } from "../branch-and-bound/narrowing.ts";
import { loadOf } from "../limit-tree.ts";
import { type AssignmentTask, type ColumnLimits, heedWatch } from "../model.ts";
import { Scaling } from "./scaling.ts";

/** The temperature is halved this often, and columns open or close in the last few of those rounds. */
const ROUNDS = 7;
const ROUNDS_OF_CLOSING = 3;
const REFILLS = 1;
const STEPS = { aRound: 40, inAHurry: 8, betweenClosings: 4, inHaste: 16, betweenCoolings: 4 };

/**
 * Of the columns that are a fraction open, closes some that are nearly empty and opens some that nearly have their
 * minimum. It leaves seats for all rows, and rows for all minimums, where it can.
 */
function openOrClose({ limits, edges }: AssignmentTask, { counts, least, most }: Scaling, share: number): void {
  const { minimum } = limits;
  const filled = (column: number) => counts[column] / minimum[column];
  const undecided = [...counts.keys()]
    .filter((column) => most[column] > 0 && least[column] < minimum[column] && filled(column) < 1)
    .sort((a, b) => Math.abs(filled(b) - 0.5) - Math.abs(filled(a) - 0.5));
  const rows = edges.start.length - 1;
  let spareSeats = sum(most) - rows;
  let spareRows = rows - sum(minimum.filter((_, column) => least[column] > 0 || filled(column) >= 1));
  for (const column of undecided.slice(0, Math.ceil(share * undecided.length))) {
    if (minimum[column] <= spareRows && (filled(column) >= 0.5 || most[column] > spareSeats)) {
      least[column] = minimum[column];
      spareRows -= minimum[column];
    } else {
      spareSeats -= most[column];
      most[column] = 0;
    }
  }
}

/** About how many rows each column takes in a good assignment. */
async function estimateCounts(task: AssignmentTask, control: Control): Promise<Float64Array> {
  const scaling = new Scaling(task);
  for (let round = 0; round < ROUNDS; round++) {
    const goOn = await control.checkpoint({ stage: MEETING_LIMITS, spent: round / ROUNDS });
    if (round > 0) scaling.cool();
    for (let step = 1; step <= (goOn ? STEPS.aRound : STEPS.inAHurry); step++) {
      heedWatch(task);
      scaling.step();
      if (round >= ROUNDS - ROUNDS_OF_CLOSING && step % STEPS.betweenClosings === 0) openOrClose(task, scaling, 0.25);
    }
  }
  openOrClose(task, scaling, 1);
  scaling.step();
  return scaling.counts;
}

/** Rounds counts down, and further where a group is still overfull. Those that lose most are the first to get more. */
function limitsNear(task: AssignmentTask, estimate: Float64Array): ColumnLimits {
  const { capacity, minimum, mayClose, groups } = task.limits;
  const counts = capacity.map((most, column) => {
    const isClosed = mayClose[column] && estimate[column] < minimum[column] / 2;
    return isClosed ? 0 : Math.max(minimum[column], Math.min(most, Math.floor(estimate[column])));
  });
  for (const group of groups) {
    let over = loadOf(group, counts) - group.capacity;
    for (const { column, load } of group.members) {
      if (over <= 0 || load === 0) continue;
      const fewer = Math.min(Math.ceil(over / load), Math.max(0, counts[column] - minimum[column]));
      counts[column] -= fewer;
      over -= fewer * load;
    }
  }
  const lost = (column: number) => estimate[column] - counts[column];
  return limitsAround(
    task,
    counts,
    [...counts.keys()].sort((a, b) => lost(b) - lost(a)),
  );
}

/** Limits that nest, within which about the most rows fit, after a few passes over the edges. */
export function limitsInHaste(task: AssignmentTask): ColumnLimits {
  const scaling = new Scaling(task);
  for (let step = 1; step <= STEPS.inHaste; step++) {
    scaling.step();
    if (step % STEPS.betweenCoolings === 0 && step < STEPS.inHaste) scaling.cool();
  }
  openOrClose(task, scaling, 1);
  scaling.step();
  return limitsNear(task, scaling.counts);
}

/** A dive for tasks too large to afford many flows: it starts from limits under which a good assignment is likely. */
export async function diveFromEstimate(task: AssignmentTask, root: Candidate, control: Control) {
  const near = relax(task, limitsNear(task, await estimateCounts(task, control)));
  const found = near && (await descend(task, near, 1, control));
  // With favoured edges the root is most often nearly allowed, and mending it keeps more of them.
  const mended = !found || (task.favoured && !control.cutShort) ? await descend(task, root, 2, control) : undefined;
  return refill(task, better(found, mended), REFILLS, control);
}
