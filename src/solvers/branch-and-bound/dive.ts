import type { Control } from "../../base/control.ts";
import { compareAims } from "../aims.ts";
import type { AssignmentTask } from "../model.ts";
import { growGroups, refillGroups, trimGroups } from "./group-seats.ts";
import {
  type Bound,
  type Candidate,
  knowing,
  narrow,
  overfullGroups,
  relax,
  shortColumns,
  underfullGroups,
} from "./narrowing.ts";

/** Each round mends one part in so many of the faults: more parts where flows are cheap. */
const PARTS = { fewest: 2, most: 16, edgesTimesParts: 1.5e6 };

/** A diving heuristic: finds a good assignment that obeys the limits, by flows alone. It may find nothing. */
export async function dive(task: AssignmentTask, root: Candidate, control: Control): Promise<Candidate | undefined> {
  const affordable = (control.effort * PARTS.edgesTimesParts) / task.score.length;
  const parts = Math.max(PARTS.fewest, Math.min(PARTS.most, affordable));
  return refill(task, await descend(task, root, parts, control), parts, control);
}

/** Hands the seats that groups have left to their full members, for so many rounds or until that gains nothing. */
export async function refill(task: AssignmentTask, from: Candidate | undefined, rounds: number, control: Control) {
  let best = from;
  for (let round = 0; best && round < rounds && task.limits.groups.length > 0; round++) {
    if (!(await control.checkpoint({ stage: MEETING_LIMITS, spent: 1 }))) break;
    const refilled = relax(knowing(task, best), narrow(task.limits, refillGroups(task.limits, best)));
    const next = refilled && (await descend(knowing(task, best), refilled, PARTS.fewest, control));
    if (!next || compareAims(next.aims, best.aims) <= 0) break;
    best = next;
  }
  return best;
}

export const MEETING_LIMITS = "Meeting the limits";

/** Narrows the limits, never turning back, until a flow obeys them. */
export async function descend(task: AssignmentTask, from: Candidate, parts: number, control: Control) {
  let current = from;
  let mostFaults = 0;
  for (;;) {
    const { faults, ofOneKind, remedies } = faultsOf(current);
    if (faults === 0) return current;
    mostFaults = Math.max(mostFaults, faults);
    // There is no result yet to stop with, so a call to finish early can only hurry it.
    const goOn = await control.checkpoint({ stage: MEETING_LIMITS, spent: 1 - faults / mostFaults });
    const next = mend(task, current, remedies, Math.ceil(ofOneKind / (goOn ? parts : 1)));
    if (!next) return undefined;
    current = next;
  }
}

/** Ways to mend so many faults of one kind. */
type Remedies = (batch: number) => Bound[][];

/** Groups are trimmed first. Then the emptiest columns close or the fullest are filled, and last groups are grown. */
function faultsOf(from: Candidate): { faults: number; ofOneKind: number; remedies: Remedies } {
  const [overfull, short, underfull] = [overfullGroups(from), shortColumns(from), underfullGroups(from)];
  const remedies: Remedies = (batch) => {
    if (overfull.length > 0) return [trimGroups(overfull.slice(0, batch), from)];
    if (short.length === 0) return growGroups(underfull.slice(0, batch), from);
    return [
      short.slice(0, batch).map((column) => ({ column, atMost: 0 })),
      short.slice(-batch).map((column) => ({ column, atLeast: 1 })),
    ];
  };
  const faults = overfull.length + short.length + underfull.length;
  return { faults, ofOneKind: overfull.length || short.length || underfull.length, remedies };
}

/** The best remedy. It mends fewer faults at once if no flow is left. */
function mend(task: AssignmentTask, from: Candidate, remedies: Remedies, most: number) {
  for (let batch = most; ; batch = Math.ceil(batch / 4)) {
    const [best] = remedies(batch)
      .flatMap((bounds) => relax(task, narrow(from.limits, bounds)) ?? [])
      .sort((a, b) => compareAims(b.aims, a.aims));
    if (best || batch === 1) return best;
  }
}
