import { compareAims } from "../aims.ts";
import type { AssignmentTask } from "../model.ts";
import {
  type Bound,
  type Candidate,
  membersToGrow,
  memberToShrink,
  narrow,
  overfullGroups,
  relax,
  shortColumns,
  underfullGroups,
} from "./narrowing.ts";

/** Branch and bound (Land and Doig, 1960), depth first, on the columns' counts. Each branch is bounded by a flow. */
export function branchOnCounts(task: AssignmentTask, root: Candidate, maxFlows: number) {
  const open = [root];
  let best: Candidate | undefined;
  let flows = 0;
  for (let branch = open.pop(); branch; branch = open.pop()) {
    if (best && compareAims(branch.aims, best.aims) <= 0) continue;
    const sides = split(branch);
    if (sides.length === 0) best = branch;
    flows += sides.length;
    if (flows > maxFlows) return { best, proved: false };
    const { limits } = branch;
    const children = sides.flatMap((side) => relax(task, narrow(limits, [side])) ?? []);
    open.push(...children.sort((a, b) => compareAims(a.aims, b.aims)));
  }
  return { best, proved: true };
}

/** Two bounds of which every count meets one. None if the candidate obeys its limits. */
function split(candidate: Candidate): Bound[] {
  const { limits, counts } = candidate;
  const around = (column: number, count: number) => [
    { column, atLeast: count },
    { column, atMost: count - 1 },
  ];
  const short = shortColumns(candidate);
  if (short.length > 0) return around(short[0], 1);
  const [overfull] = overfullGroups(candidate);
  if (overfull) {
    const column = memberToShrink(overfull, limits, counts);
    return around(column, counts[column]);
  }
  const [underfull] = underfullGroups(candidate);
  if (!underfull) return [];
  const [column] = membersToGrow(underfull, candidate);
  return around(column, counts[column] + 1);
}
