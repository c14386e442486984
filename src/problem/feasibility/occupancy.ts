import { columnCounts } from "../../solvers/aims.ts";
import type { ColumnLimits } from "../../solvers/model.ts";

/** The seats taken so far, kept against the limits as people are added and removed. */
export class Occupancy {
  readonly counts: Int32Array;
  /** By group: the load that it can still take. It is under its minimum while that is above `mostRoom`. */
  private readonly room: Float64Array;
  private readonly mostRoom: Float64Array;
  /** Item a lays `load[at]` on `group[at]`, from start[a] to start[a + 1] − 1. */
  private readonly start: Int32Array;
  private readonly group: Int32Array;
  private readonly load: Float64Array;
  private underfilled = 0;

  constructor(private readonly limits: ColumnLimits) {
    const { capacity, groups } = limits;
    const items = capacity.length;
    this.counts = new Int32Array(items);
    this.room = new Float64Array(groups.map((group) => group.capacity));
    this.mostRoom = this.room.map((room, group) => room - (groups[group].minimum ?? 0));
    this.start = new Int32Array(items + 1);
    for (const { members } of groups) for (const { column } of members) this.start[column]++;
    for (let item = 0; item < items; item++) this.start[item + 1] += this.start[item];
    this.group = new Int32Array(this.start[items]);
    this.load = new Float64Array(this.start[items]);
    groups.forEach(({ minimum = 0, members }, group) => {
      if (minimum > 0) this.underfilled++;
      for (const { column, load } of members) {
        const at = --this.start[column];
        this.group[at] = group;
        this.load[at] = load;
      }
    });
    for (let item = 0; item < items; item++) this.underfilled += this.isUnderfilled(item);
  }

  static of(limits: ColumnLimits, allocation: Int32Array): Occupancy {
    const occupancy = new Occupancy(limits);
    for (const [item, count] of columnCounts(allocation, limits.capacity.length).entries())
      occupancy.change(item, count);
    return occupancy;
  }

  get meetsMinimums(): boolean {
    return this.underfilled === 0;
  }

  isFull(item: number): boolean {
    return this.counts[item] >= this.limits.capacity[item];
  }

  hasRoom(item: number): boolean {
    if (this.isFull(item)) return false;
    const { start, group, load, room } = this;
    for (let at = start[item]; at < start[item + 1]; at++) if (load[at] > room[group[at]]) return false;
    return true;
  }

  change(item: number, people: number): void {
    const { start, load, room, mostRoom } = this;
    this.underfilled -= this.isUnderfilled(item);
    this.counts[item] += people;
    this.underfilled += this.isUnderfilled(item);
    for (let at = start[item]; at < start[item + 1]; at++) {
      const group = this.group[at];
      if (room[group] > mostRoom[group]) this.underfilled--;
      room[group] -= people * load[at];
      if (room[group] > mostRoom[group]) this.underfilled++;
    }
  }

  private isUnderfilled(item: number): number {
    const count = this.counts[item];
    return count < this.limits.minimum[item] && (count > 0 || !this.limits.mayClose[item]) ? 1 : 0;
  }
}
