import { range, sum } from "../../../base/integers.ts";
import type { AssignmentTask } from "../../../solvers/model.ts";
import { Occupancy } from "../../feasibility/occupancy.ts";
import { type Allocation, NONE } from "../../problem.ts";
import { Holders } from "./holders.ts";

/** People's seats under a task's limits, changed one move or one chain of moves at a time. Lists are best first. */
export class Seating {
  readonly allocation: Allocation;
  readonly occupancy: Occupancy;
  /** List entries that the searches for chains have looked at. */
  looks = 0;
  private readonly holders: Holders;
  private readonly isClosed: Uint8Array;
  /** By item: the search that last reached it. A search that fails leaves its items out of all later ones. */
  private readonly reachedBy: Int32Array;
  private readonly mover: Int32Array;
  /** The items that this search has reached, in turn. */
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private searches = 0;

  constructor(private readonly task: Omit<AssignmentTask, "score">) {
    const [people, items] = [task.edges.start.length - 1, task.limits.capacity.length];
    this.allocation = new Int32Array(people).fill(NONE);
    this.occupancy = new Occupancy(task.limits);
    this.holders = new Holders(people, items);
    this.isClosed = new Uint8Array(items);
    this.reachedBy = new Int32Array(items);
    this.mover = new Int32Array(items);
    this.reached = new Int32Array(items);
  }

  private move(person: number, to: number): void {
    const from = this.allocation[person];
    if (from !== NONE) {
      this.holders.remove(person, from);
      this.occupancy.change(from, -1);
    }
    if (to !== NONE) {
      this.holders.add(person, to);
      this.occupancy.change(to, 1);
    }
    this.allocation[person] = to;
  }

  private hasRoom(item: number): boolean {
    return !this.isClosed[item] && this.occupancy.hasRoom(item);
  }

  /** Gives a person their best item with room: of all, or of those that are wanted. */
  seat(person: number, isWanted?: (item: number) => boolean): boolean {
    const { start, column } = this.task.edges;
    for (let option = start[person]; option < start[person + 1]; option++) {
      if ((isWanted && !isWanted(column[option])) || !this.hasRoom(column[option])) continue;
      this.move(person, column[option]);
      return true;
    }
    return false;
  }

  /** Seats a person by the shortest chain of moves that ends at an item with room, so that only that item grows. */
  seatByChain(newcomer: number): void {
    const { reached, holders } = this;
    this.searches++;
    this.reachedCount = 0;
    if (this.endsChain(newcomer)) return;
    for (let next = 0; next < this.reachedCount; next++) {
      for (let person = holders.last[reached[next]]; person !== NONE; person = holders.before[person]) {
        if (this.endsChain(person)) return;
      }
    }
    for (let at = 0; at < this.reachedCount; at++) this.reachedBy[reached[at]] = 2 ** 31 - 1;
  }

  /** Reaches a person's items. If one has room, it makes all the moves that led there. */
  private endsChain(person: number): boolean {
    const { reachedBy, mover, allocation, searches } = this;
    const { start, column } = this.task.edges;
    this.looks += start[person + 1] - start[person];
    for (let option = start[person]; option < start[person + 1]; option++) {
      let item = column[option];
      if (reachedBy[item] >= searches) continue;
      reachedBy[item] = searches;
      mover[item] = person;
      this.reached[this.reachedCount++] = item;
      if (!this.hasRoom(item)) continue;
      while (item !== NONE) {
        const left = allocation[mover[item]];
        this.move(mover[item], item);
        item = left;
      }
      return true;
    }
    return false;
  }

  /** Closes items that are short of their minimum while seats are to spare, and draws people to the others. */
  meetMinimums(): void {
    const { holders, allocation, occupancy } = this;
    const { required, limits } = this.task;
    const { capacity, minimum, mayClose } = limits;
    const lacks = (item: number) => minimum[item] - occupancy.counts[item];
    const isShort = (item: number) => lacks(item) > 0;
    const short = range(minimum.length).filter(isShort);
    if (short.length === 0) return;
    const canClose = (item: number) => mayClose[item] && !holders.of(item).some((person) => required?.[person]);
    const close = (item: number) => {
      this.isClosed[item] = 1;
      for (const person of holders.of(item)) this.move(person, NONE);
    };
    // Half of the spare seats stay, since not everybody accepts the items that have them.
    let spare = (sum(capacity) - allocation.length) / 2;
    for (const item of short.sort((a, b) => lacks(b) - lacks(a))) {
      if (capacity[item] > spare || !canClose(item)) continue;
      spare -= capacity[item];
      close(item);
    }
    for (let person = 0; person < allocation.length; person++) {
      if (allocation[person] === NONE) this.seat(person, isShort);
    }
    for (let person = 0; person < allocation.length; person++) {
      if (allocation[person] !== NONE && lacks(allocation[person]) < 0) this.seat(person, isShort);
    }
    for (const item of short) if (isShort(item) && canClose(item)) close(item);
  }
}
