import type { Control } from "../../base/control.ts";
import { inLotteryOrder } from "../../base/random.ts";
import { bestAssignment } from "../../solvers/assign.ts";
import type { ColumnLimits } from "../../solvers/model.ts";
import { countsOf } from "../allocation.ts";
import type { Assignment, Placement } from "../document.ts";
import { accessOf } from "../feasibility/access.ts";
import { limitsLeft } from "../feasibility/limits.ts";
import type { Allocation, Problem } from "../problem.ts";
import { standingsOf, tiersOf } from "../standing.ts";

/** The room that an allocation leaves for `newcomers` more people. */
function roomLeft(problem: Problem, allocation: Allocation, newcomers: number): ColumnLimits {
  const counts = countsOf(problem, allocation);
  const { capacity, minimum, mayClose, groups } = limitsLeft(problem, counts, newcomers);
  const isClosed = (item: number) => minimum[item] > 0;
  return {
    capacity: capacity.map((seats, item) => (isClosed(item) ? 0 : seats)),
    minimum: new Int32Array(minimum.length),
    mayClose,
    groups,
  };
}

/** Gives people who did not answer the seats that are left, where they had one before if it can. No item reopens. */
async function leftoverSeats(problem: Problem, allocation: Allocation, control: Control, previous: Assignment) {
  const { items, unanswered, personIndex, seed, document } = problem;
  const waiting = inLotteryOrder(
    unanswered.filter(({ id }) => !personIndex.has(id)),
    seed,
    "person",
  );
  const limits = roomLeft(problem, allocation, waiting.length);
  const open = [...items.keys()].filter((item) => limits.capacity[item] > 0);
  const access = accessOf(document);
  const earlier = new Map(previous.map(({ person, item }) => [person, item]));
  const start = [0];
  const column: number[] = [];
  const score: number[] = [];
  for (const person of waiting) {
    for (const item of open.filter((item) => !access.obstacle(person, items[item].id))) {
      column.push(item);
      score.push(Number(earlier.get(person.id) === items[item].id));
    }
    start.push(column.length);
  }
  const edges = { start: Int32Array.from(start), column: Int32Array.from(column) };
  const { tiers, tierOf } = tiersOf(waiting.map(standingsOf(document)));
  const tier = tiers > 1 ? Int32Array.from(tierOf) : undefined;
  const outcome = await bestAssignment({ edges, limits, tier, score: Float64Array.from(score) }, control);
  return new Map(
    waiting.map(({ id }, row) => [id, "columnOf" in outcome ? items[outcome.columnOf[row]]?.id : undefined]),
  );
}

/** Everybody on the roster who did not answer, with their pin, or with a leftover seat if `seating` is asked for. */
export async function placeUnanswered(
  problem: Problem,
  allocation: Allocation,
  seating?: { control: Control; previous: Assignment },
): Promise<Placement[]> {
  const seats = seating && (await leftoverSeats(problem, allocation, seating.control, seating.previous));
  return problem.unanswered.map(({ id }) => {
    const index = problem.personIndex.get(id);
    return { person: id, item: (index === undefined ? seats?.get(id) : problem.items[allocation[index]].id) ?? null };
  });
}
