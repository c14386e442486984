// Those who wait for a leftover seat, and how they are seated.
import type { Control } from "../../../base/control.ts";
import { orderedBy, range } from "../../../base/integers.ts";
import { SMALL_PROBLEM, TimeIsUp } from "../../../base/overtime.ts";
import { createRandom, inLotteryOrder } from "../../../base/random.ts";
import { bestAssignment } from "../../../solvers/assign.ts";
import type { AssignmentTask, ColumnLimits } from "../../../solvers/model.ts";
import { countsOf } from "../../allocation.ts";
import type { Assignment } from "../../document.ts";
import { accessOf } from "../../feasibility/access.ts";
import { limitsLeft } from "../../feasibility/limits.ts";
import { Occupancy } from "../../feasibility/occupancy.ts";
import { type Allocation, NONE, type Problem } from "../../problem.ts";
import { standingsOf, tiersOf } from "../../standing.ts";

/** Everybody accepts every open item, so a flow grows with their product. Past this, two quick ways are tried first. */
const MOST_ENTRIES_UNTRIED = 500_000;
const SHORT_LIST = 12;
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
export function queueFor(problem: Problem, allocation: Allocation, previous: Assignment) {
  const { unanswered, personIndex, seed, document } = problem;
  const waiting = inLotteryOrder(
    unanswered.filter(({ id }) => !personIndex.has(id)),
    seed,
    "person",
  );
  const limits = roomLeft(problem, allocation, waiting.length);
  const open = range(problem.items.length).filter((item) => limits.capacity[item] > 0);
  const itemOf = new Map(previous.map(({ person, item }) => [person, item]));
  const earlier = waiting.map(({ id }) => problem.itemIndex.get(itemOf.get(id) ?? "") ?? NONE);
  const access = accessOf(document);
  return {
    waiting,
    limits,
    open,
    entries: waiting.length * open.length,
    earlier,
    access,
    mayStay: (row: number) =>
      limits.capacity[earlier[row]] > 0 && !access.obstacle(waiting[row], problem.items[earlier[row]].id),
    ...tiersOf(waiting.map(standingsOf(document))),
  };
}

type Queue = ReturnType<typeof queueFor>;

function taskOf({ items }: Problem, queue: Queue, itemsFor: (row: number) => number[]): AssignmentTask {
  const { waiting, limits, earlier, access, tiers, tierOf } = queue;
  const start = [0];
  const column: number[] = [];
  const score: number[] = [];
  for (const [row, person] of waiting.entries()) {
    for (const item of itemsFor(row).filter((item) => !access.obstacle(person, items[item].id))) {
      column.push(item);
      score.push(Number(earlier[row] === item));
    }
    start.push(column.length);
  }
  const edges = { start: Int32Array.from(start), column: Int32Array.from(column) };
  return { edges, limits, tier: tiers > 1 ? Int32Array.from(tierOf) : undefined, score: Float64Array.from(score) };
}

async function seatAmong(
  problem: Problem,
  queue: Queue,
  control: Control,
  entries: number,
  itemsFor: (row: number) => number[],
) {
  // The problem's own deadline for work knows nothing of these entries.
  const deadline = entries < SMALL_PROBLEM ? "work" : "search";
  function watch(): void {
    if (control.isPast(deadline, entries / ENTRIES_A_SECOND)) throw new TimeIsUp();
  }
  watch();
  const task = control.within(deadline, () => taskOf(problem, queue, itemsFor));
  const outcome = await bestAssignment({ ...task, watch }, control);
  if (!("columnOf" in outcome)) return seatInTurn(problem, queue);
  return { seats: outcome.columnOf, isFullest: outcome.status === "optimal" || outcome.shortfall.rows === 0 };
}

/** As many seats as can be, where people had one before if it can be. */
export async function seatMost(problem: Problem, queue: Queue, control: Control) {
  const { waiting, open, earlier, entries, mayStay } = queue;
  if (entries > MOST_ENTRIES_UNTRIED) {
    const inTurn = seatInTurn(problem, queue);
    if (inTurn.isBest) return inTurn;
    const random = createRandom(problem.seed, "leftovers");
    const drawn = () => range(SHORT_LIST).map(() => open[random.below(open.length)]);
    const shortList = (row: number) => [...new Set(mayStay(row) ? [earlier[row], ...drawn()] : drawn())];
    const { seats } = await seatAmong(problem, queue, control, waiting.length * SHORT_LIST, shortList);
    if (seats.every((item, row) => (mayStay(row) ? item === earlier[row] : item !== NONE)))
      return { seats, isFullest: true };
  }
  return seatAmong(problem, queue, control, entries, () => open);
}

/** Earlier seats where they fit, and then each in turn takes the next item with room. Often that is plainly the best. */
export function seatInTurn({ itemIndex }: Problem, { waiting, limits, open, earlier, mayStay, access, tierOf }: Queue) {
  const seats = new Int32Array(waiting.length).fill(NONE);
  const occupancy = new Occupancy(limits);
  function takes(row: number, item: number): boolean {
    if (!occupancy.hasRoom(item)) return false;
    occupancy.change(item, 1);
    seats[row] = item;
    return true;
  }
  const order = orderedBy(waiting.length, (row) => tierOf[row]);
  const displaced = order.filter((row) => mayStay(row) && !takes(row, earlier[row]));
  // An item that is taken goes to the back of the line. Filled evenly, items waste less of their groups' room.
  const lines = new WeakMap<readonly string[], { items: number[]; next: number }>();
  for (const row of order.filter((row) => seats[row] === NONE)) {
    const offered = access.offered(waiting[row]);
    const line = lines.get(offered) ?? {
      items: offered.map((id) => itemIndex.get(id) as number).sort((a, b) => a - b),
      next: 0,
    };
    while (line.next < line.items.length && !takes(row, line.items[line.next++]));
    if (seats[row] !== NONE) line.items.push(seats[row]);
    lines.set(offered, line);
  }
  const firstOut = order.find((row) => seats[row] === NONE);
  const isFullest =
    firstOut === undefined ||
    (open.every((item) => occupancy.isFull(item)) &&
      seats.every((item, row) => item === NONE || tierOf[row] <= tierOf[firstOut]));
  return { seats, isFullest, isBest: isFullest && displaced.length === 0 };
}
