import type { Control } from "../../base/control.ts";
import { compareAims } from "../aims.ts";
import { loadOf } from "../limit-tree.ts";
import type { AssignmentTask, GroupLimit } from "../model.ts";
import {
  type Bound,
  type Candidate,
  memberToShrink,
  narrow,
  overfullGroups,
  relax,
  shortColumns,
} from "./narrowing.ts";

/** Each round mends one part in so many of the faults: more parts where flows are cheap. */
const PARTS = { fewest: 2, most: 16, edgesTimesParts: 1.5e6 };

/** Narrows the limits, never turning back, until a flow obeys them. It may miss the optimum, or find nothing. */
export async function dive(task: AssignmentTask, root: Candidate, control: Control): Promise<Candidate | undefined> {
  const affordable = (control.effort * PARTS.edgesTimesParts) / task.score.length;
  let parts = Math.max(PARTS.fewest, Math.min(PARTS.most, affordable));
  let current = root;
  let mostFaults = 0;
  for (;;) {
    const short = shortColumns(current);
    const overfull = overfullGroups(current);
    const faults = short.length + overfull.length;
    if (faults === 0) return current;
    mostFaults = Math.max(mostFaults, faults);
    // Until the dive ends there is no result to stop with, so it can only hurry.
    if (!(await control.checkpoint({ stage: "Meeting the limits", spent: 1 - faults / mostFaults }))) parts = 1;
    const next = mend(task, current, short, overfull, Math.ceil((overfull.length || short.length) / parts));
    if (!next) return undefined;
    current = next;
  }
}

/** Trims some groups, or else closes the emptiest columns or fills the fullest. Tries fewer if no flow is left. */
function mend(task: AssignmentTask, from: Candidate, short: number[], overfull: GroupLimit[], most: number) {
  for (let batch = most; ; batch = Math.ceil(batch / 4)) {
    const closing = short.slice(0, batch).map((column) => ({ column, atMost: 0 }));
    const filling = short.slice(-batch).map((column) => ({ column, atLeast: 1 }));
    const choices = overfull.length > 0 ? [trim(overfull.slice(0, batch), from)] : [closing, filling];
    const [best] = choices
      .flatMap((bounds) => relax(task, narrow(from.limits, bounds)) ?? [])
      .sort((a, b) => compareAims(b.aims, a.aims));
    if (best || batch === 1) return best;
  }
}

/** Caps the groups' members at counts that fit. */
function trim(groups: readonly GroupLimit[], { limits, counts }: Candidate): Bound[] {
  const trimmed = counts.slice();
  for (const group of groups) {
    while (loadOf(group, trimmed) > group.capacity) trimmed[memberToShrink(group, limits, trimmed)]--;
  }
  return groups.flatMap(({ members }) => members.map(({ column }) => ({ column, atMost: trimmed[column] })));
}
