import type { Control } from "../../base/control.ts";
import { compareAims } from "../aims.ts";
import type { AssignmentTask, GroupLimit } from "../model.ts";
import { refillGroups, trimGroups } from "./group-seats.ts";
import { type Candidate, narrow, overfullGroups, relax, shortColumns } from "./narrowing.ts";

/** Each round mends one part in so many of the faults: more parts where flows are cheap. */
const PARTS = { fewest: 2, most: 16, edgesTimesParts: 1.5e6 };

/** A diving heuristic: finds a good assignment that obeys the limits, by flows alone. It may find nothing. */
export async function dive(task: AssignmentTask, root: Candidate, control: Control): Promise<Candidate | undefined> {
  const affordable = (control.effort * PARTS.edgesTimesParts) / task.score.length;
  const parts = Math.max(PARTS.fewest, Math.min(PARTS.most, affordable));
  let best = await descend(task, root, parts, control);
  if (task.limits.groups.length === 0) return best;
  for (let round = 0; best && round < parts && !control.cutShort; round++) {
    const refilled = relax(task, narrow(task.limits, refillGroups(task.limits, best)));
    const next = refilled && (await descend(task, refilled, PARTS.fewest, control));
    if (!next || compareAims(next.aims, best.aims) <= 0) break;
    best = next;
  }
  return best;
}

/** Narrows the limits, never turning back, until a flow obeys them. */
async function descend(task: AssignmentTask, from: Candidate, parts: number, control: Control) {
  let current = from;
  let mostFaults = 0;
  for (;;) {
    const short = shortColumns(current);
    const overfull = overfullGroups(current);
    const faults = short.length + overfull.length;
    if (faults === 0) return current;
    mostFaults = Math.max(mostFaults, faults);
    // There is no result yet to stop with, so a call to finish early can only hurry it.
    const goOn = await control.checkpoint({ stage: "Meeting the limits", spent: 1 - faults / mostFaults });
    const batch = Math.ceil((overfull.length || short.length) / (goOn ? parts : PARTS.fewest));
    const next = mend(task, current, short, overfull, batch);
    if (!next) return undefined;
    current = next;
  }
}

/** Trims some groups, or else closes the emptiest columns or fills the fullest. Tries fewer if no flow is left. */
function mend(task: AssignmentTask, from: Candidate, short: number[], overfull: GroupLimit[], most: number) {
  for (let batch = most; ; batch = Math.ceil(batch / 4)) {
    const closing = short.slice(0, batch).map((column) => ({ column, atMost: 0 }));
    const filling = short.slice(-batch).map((column) => ({ column, atLeast: 1 }));
    const choices = overfull.length > 0 ? [trimGroups(overfull.slice(0, batch), from)] : [closing, filling];
    const [best] = choices
      .flatMap((bounds) => relax(task, narrow(from.limits, bounds)) ?? [])
      .sort((a, b) => compareAims(b.aims, a.aims));
    if (best || batch === 1) return best;
  }
}
