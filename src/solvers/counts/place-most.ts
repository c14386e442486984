import type { Control } from "../../base/control.ts";
import { range } from "../../base/integers.ts";
import { aimsIn, concerns, countsRows } from "../aims.ts";
import { limitsAround } from "../branch-and-bound/group-seats.ts";
import { better, type Candidate, knowing, relax } from "../branch-and-bound/narrowing.ts";
import { obeysLimits } from "../limit-tree.ts";
import type { Aims, AssignmentTask } from "../model.ts";
import { CountSearch, type Quota } from "./benders.ts";

/**
 * Raises the aims that count rows, and lowers their bounds in place, by a search over the columns' counts. It starts
 * from `near` when no assignment is known.
 */
export async function placeMost(
  task: AssignmentTask,
  start: Candidate | undefined,
  near: Int32Array,
  bound: Aims,
  control: Control,
): Promise<Candidate | undefined | "infeasible"> {
  const aims = aimsIn(task).filter(countsRows);
  const rows = range(task.edges.start.length - 1);
  const rowsOf = (turn: number) => rows.filter((row) => concerns(task, aims[turn], row));
  const required = rows.filter((row) => task.required?.[row]);
  const quotas: Quota[] = required.length > 0 ? [{ rows: required, least: required.length }] : [];
  const search = new CountSearch(task, control);
  let best = start;
  const isShort = (turn: number) => !best || best.aims[turn] < bound[turn];

  async function raise(turn: number): Promise<void> {
    const found = await search.maximise(rowsOf(turn), bound[turn], quotas, best?.counts ?? near);
    bound[turn] = found.bound;
    const counts = found.tried.at(-1);
    const candidate = counts && relax(knowing(task, best), limitsAround(task, counts));
    if (candidate && obeysLimits(task.limits, candidate.counts)) best = better(best, candidate);
  }

  // Where all rows fit, this settles every other aim too.
  const all = aims.length - 1;
  if (isShort(all)) await raise(all);
  if (!best) return bound[all] === -Infinity ? "infeasible" : undefined;
  for (const turn of aims.keys()) {
    bound[turn] = Math.min(bound[turn], bound[all]);
    if (isShort(turn) && all > 0) await raise(turn);
    if (isShort(turn)) break;
    if (turn < all) quotas.push({ rows: rowsOf(turn), least: bound[turn] });
  }
  return best;
}
