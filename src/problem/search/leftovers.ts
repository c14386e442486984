import type { Control } from "../../base/control.ts";
import { orderedBy, range } from "../../base/integers.ts";
import { SMALL_PROBLEM, TimeIsUp, unlessTimeIsUp } from "../../base/overtime.ts";
import { inLotteryOrder } from "../../base/random.ts";
import type { Message } from "../../messages/catalogue.ts";
import { ruleNote } from "../../messages/notes/rules.ts";
import { bestAssignment } from "../../solvers/assign.ts";
import type { AssignmentTask, ColumnLimits } from "../../solvers/model.ts";
import { countsOf } from "../allocation.ts";
import type { Assignment, Placement } from "../document.ts";
import { accessOf } from "../feasibility/access.ts";
import { limitsLeft } from "../feasibility/limits.ts";
import { Occupancy } from "../feasibility/occupancy.ts";
import { type Allocation, NONE, type Problem } from "../problem.ts";
import { standingsOf, tiersOf } from "../standing.ts";

/** The pace of the longest stretch in which a flow does not look at the clock. */
const ENTRIES_A_SECOND = 20_000_000;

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

/** The people who wait for a leftover seat, in the lottery's order, and what is left for them. */
function queueFor(problem: Problem, allocation: Allocation, previous: Assignment) {
  const { unanswered, personIndex, seed, document } = problem;
  const waiting = inLotteryOrder(
    unanswered.filter(({ id }) => !personIndex.has(id)),
    seed,
    "person",
  );
  const limits = roomLeft(problem, allocation, waiting.length);
  const earlier = new Map(previous.map(({ person, item }) => [person, item]));
  return {
    waiting,
    limits,
    open: range(problem.items.length).filter((item) => limits.capacity[item] > 0),
    earlier: waiting.map(({ id }) => problem.itemIndex.get(earlier.get(id) ?? "") ?? NONE),
    access: accessOf(document),
    ...tiersOf(waiting.map(standingsOf(document))),
  };
}

type Queue = ReturnType<typeof queueFor>;

function taskOf({ items }: Problem, { waiting, limits, open, earlier, access, tiers, tierOf }: Queue): AssignmentTask {
  const start = [0];
  const column: number[] = [];
  const score: number[] = [];
  for (const [row, person] of waiting.entries()) {
    for (const item of open.filter((item) => !access.obstacle(person, items[item].id))) {
      column.push(item);
      score.push(Number(earlier[row] === item));
    }
    start.push(column.length);
  }
  const edges = { start: Int32Array.from(start), column: Int32Array.from(column) };
  return { edges, limits, tier: tiers > 1 ? Int32Array.from(tierOf) : undefined, score: Float64Array.from(score) };
}

/** As many seats as can be, where people had one before if it can be. */
async function seatMost(problem: Problem, queue: Queue, control: Control): Promise<Allocation> {
  const entries = queue.waiting.length * queue.open.length;
  // The problem's own deadline for work knows nothing of these entries.
  const deadline = entries < SMALL_PROBLEM ? "work" : "search";
  function watch(): void {
    if (control.isPast(deadline, entries / ENTRIES_A_SECOND)) throw new TimeIsUp();
  }
  watch();
  const outcome = await bestAssignment({ ...control.within(deadline, () => taskOf(problem, queue)), watch }, control);
  return "columnOf" in outcome ? outcome.columnOf : new Int32Array(queue.waiting.length).fill(NONE);
}

/** Earlier seats where they fit, and then each in turn takes the first item with room. */
function seatInHaste({ items, itemIndex }: Problem, { waiting, limits, earlier, access, tierOf }: Queue): Allocation {
  const seats = new Int32Array(waiting.length).fill(NONE);
  const occupancy = new Occupancy(limits);
  function takes(row: number, item: number): boolean {
    if (!occupancy.hasRoom(item)) return false;
    occupancy.change(item, 1);
    seats[row] = item;
    return true;
  }
  const order = orderedBy(waiting.length, (row) => tierOf[row]);
  for (const row of order) {
    if (earlier[row] !== NONE && !access.obstacle(waiting[row], items[earlier[row]].id)) takes(row, earlier[row]);
  }
  const fullIn = new WeakMap<readonly string[], number>();
  for (const row of order.filter((row) => seats[row] === NONE)) {
    const offered = access.offered(waiting[row]);
    let full = fullIn.get(offered) ?? 0;
    while (full < offered.length && !takes(row, itemIndex.get(offered[full]) as number)) full++;
    fullIn.set(offered, full);
  }
  return seats;
}

/** Gives people who did not answer the seats that are left. No item reopens. */
async function leftoverSeats(problem: Problem, allocation: Allocation, control: Control, previous: Assignment) {
  const queue = queueFor(problem, allocation, previous);
  const most = await unlessTimeIsUp(() => seatMost(problem, queue, control));
  const seats = most === "unknown" ? seatInHaste(problem, queue) : most;
  return {
    itemOf: new Map(queue.waiting.map(({ id }, row) => [id, problem.items[seats[row]]?.id])),
    maySeatMore: most === "unknown" && seats.includes(NONE),
  };
}

/** Everybody on the roster who did not answer, with their pin, or with a leftover seat if `seating` is asked for. */
export async function placeUnanswered(
  problem: Problem,
  allocation: Allocation,
  seating?: { control: Control; previous: Assignment },
): Promise<{ unanswered: Placement[]; notes: Message[] }> {
  const seats = seating && (await leftoverSeats(problem, allocation, seating.control, seating.previous));
  const unanswered = problem.unanswered.map(({ id }) => {
    const index = problem.personIndex.get(id);
    const item = index === undefined ? seats?.itemOf.get(id) : problem.items[allocation[index]].id;
    return { person: id, item: item ?? null };
  });
  return { unanswered, notes: seats?.maySeatMore ? [ruleNote("leftovers-in-haste", {})] : [] };
}
