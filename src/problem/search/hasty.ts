import { range, sum } from "../../base/integers.ts";
import { limitsInHaste } from "../../solvers/counts/estimate.ts";
import { obeysLimits } from "../../solvers/limit-tree.ts";
import type { AssignmentTask } from "../../solvers/model.ts";
import { countsOf } from "../allocation.ts";
import { Occupancy } from "../feasibility/occupancy.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../problem.ts";

/** The searches for chains of moves may look at each option about this often. */
const LOOKS_AN_OPTION = { usual: 3, rushed: 0.25 };

class Seating {
  readonly allocation: Allocation;
  readonly occupancy: Occupancy;
  private readonly holders: Set<number>[];
  private readonly isClosed: Uint8Array;
  /** By item: the search that last reached it. A search that fails leaves its items out of all later ones. */
  private readonly reachedBy: Int32Array;
  private readonly mover: Int32Array;
  private searches = 0;
  private looksLeft: number;

  constructor(
    private readonly problem: Problem,
    looks: number,
  ) {
    const { people, items, limits, options } = problem;
    this.allocation = new Int32Array(people.length).fill(NONE);
    this.occupancy = new Occupancy(limits);
    this.holders = items.map(() => new Set());
    this.isClosed = new Uint8Array(items.length);
    this.reachedBy = new Int32Array(items.length);
    this.mover = new Int32Array(items.length);
    this.looksLeft = looks * options.column.length;
  }

  move(person: number, to: number): void {
    const from = this.allocation[person];
    if (this.holders[from]?.delete(person)) this.occupancy.change(from, -1);
    if (this.holders[to]?.add(person)) this.occupancy.change(to, 1);
    this.allocation[person] = to;
  }

  hasRoom(item: number): boolean {
    return !this.isClosed[item] && this.occupancy.hasRoom(item);
  }

  /** Gives a person their best item with room, unless they hold a better one. */
  moveUp(person: number): void {
    const { start, column } = this.problem.options;
    for (let option = start[person]; option < start[person + 1]; option++) {
      if (column[option] === this.allocation[person]) return;
      if (!this.hasRoom(column[option])) continue;
      this.move(person, column[option]);
      return;
    }
  }

  /** Seats a person by the shortest chain of moves that ends at an item with room, so that only that item grows. */
  seatByChain(newcomer: number): void {
    const { reachedBy, mover, allocation } = this;
    const { start, column } = this.problem.options;
    const search = ++this.searches;
    const [waiting, reached] = [[newcomer], [] as number[]];
    for (let next = 0; next < waiting.length && this.looksLeft > 0; next++) {
      const person = waiting[next];
      this.looksLeft -= start[person + 1] - start[person];
      for (let option = start[person]; option < start[person + 1]; option++) {
        let item = column[option];
        if (reachedBy[item] >= search) continue;
        reachedBy[item] = search;
        mover[item] = person;
        if (this.hasRoom(item)) {
          while (item !== NONE) {
            const left = allocation[mover[item]];
            this.move(mover[item], item);
            item = left;
          }
          return;
        }
        reached.push(item);
        for (const holder of this.holders[item]) waiting.push(holder);
      }
    }
    for (const item of reached) reachedBy[item] = 2 ** 31 - 1;
  }

  /** Closes items that are short of their minimum while seats are to spare, and draws people to the others. */
  meetMinimums(): void {
    const { holders, allocation } = this;
    const { people, options, limits } = this.problem;
    const { capacity, minimum, mayClose } = limits;
    const lacks = (item: number) => minimum[item] - holders[item].size;
    const short = range(minimum.length).filter((item) => lacks(item) > 0);
    if (short.length === 0) return;
    const canClose = (item: number) => mayClose[item] && [...holders[item]].every((one) => people[one].pin === NONE);
    const close = (item: number) => {
      this.isClosed[item] = 1;
      for (const person of holders[item]) this.move(person, NONE);
    };
    // Half of the spare seats stay, since not everybody accepts the items that have them.
    let spare = (sum(capacity) - people.length) / 2;
    for (const item of short.sort((a, b) => lacks(b) - lacks(a))) {
      if (capacity[item] > spare || !canClose(item)) continue;
      spare -= capacity[item];
      close(item);
    }
    const draw = (person: number) => {
      for (let option = options.start[person]; option < options.start[person + 1]; option++) {
        const item = options.column[option];
        if (lacks(item) <= 0 || !this.hasRoom(item)) continue;
        this.move(person, item);
        return;
      }
    };
    for (const person of people.keys()) if (allocation[person] === NONE) draw(person);
    for (const person of people.keys()) if (allocation[person] !== NONE && lacks(allocation[person]) < 0) draw(person);
    for (const item of short) if (lacks(item) > 0 && canClose(item)) close(item);
  }
}

function seatWithin(
  problem: Problem,
  near?: Allocation,
  hadSeat?: Uint8Array,
  looks = LOOKS_AN_OPTION.usual,
): Allocation | undefined {
  const { people } = problem;
  const seating = new Seating(problem, looks);
  const { allocation } = seating;
  const order = range(people.length);
  if (hadSeat || problem.tiers > 1) {
    order.sort((a, b) => (hadSeat ? hadSeat[b] - hadSeat[a] : 0) || people[a].tier - people[b].tier);
  }
  const isUnseated = (person: number) => allocation[person] === NONE;
  for (const [person, { pin }] of people.entries()) {
    if (pin === NONE) continue;
    if (optionOf(problem, person, pin) === NONE || !seating.hasRoom(pin)) return undefined;
    seating.move(person, pin);
  }
  for (const person of near ? order.filter(isUnseated) : []) {
    const item = near?.[person] ?? NONE;
    if (optionOf(problem, person, item) !== NONE && seating.hasRoom(item)) seating.move(person, item);
  }
  for (const person of order.filter(isUnseated)) seating.moveUp(person);
  seating.meetMinimums();
  for (const person of order.filter(isUnseated)) seating.seatByChain(person);
  return seating.occupancy.meetsMinimums ? allocation : undefined;
}

/**
 * An allocation that obeys the limits, in a few passes over the lists, for when no time is left. People keep what
 * they have in `near` as far as it fits. Nothing is proved of it, and under minimums it may find none where one exists.
 * With `isRushed` it looks less far, and may place fewer.
 */
export function allocateInHaste(
  problem: Problem,
  task: Omit<AssignmentTask, "score">,
  near?: Allocation,
  isRushed = false,
) {
  const { limits, options, tree } = problem;
  // Chains of moves never pass a group's room from one item to another, so it is shared out beforehand.
  if (!isRushed && !tree.exact && limits.groups.length > 0 && !(near && obeysLimits(limits, countsOf(problem, near)))) {
    const shared = limitsInHaste({ ...task, score: new Float64Array(options.column.length) });
    const allocation = seatWithin({ ...problem, limits: shared }, near, task.seated);
    if (allocation && obeysLimits(limits, countsOf(problem, allocation))) return allocation;
  }
  return seatWithin(problem, near, task.seated, isRushed ? LOOKS_AN_OPTION.rushed : LOOKS_AN_OPTION.usual);
}
