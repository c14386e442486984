import type { ColumnLimits } from "../../solvers/model.ts";

/** The seats taken so far, kept against the limits as people are added and removed one at a time. */
export class Occupancy {
  private readonly counts: Int32Array;
  private readonly demands: { group: { room: number; mostRoom: number }; load: number }[][];
  private underfilled = 0;

  constructor(private readonly limits: ColumnLimits) {
    this.counts = new Int32Array(limits.capacity.length);
    this.demands = Array.from(limits.capacity, () => []);
    for (const { capacity, minimum = 0, members } of limits.groups) {
      // A group is under its minimum while it has more room than this.
      const group = { room: capacity, mostRoom: capacity - minimum };
      if (minimum > 0) this.underfilled++;
      for (const { column, load } of members) this.demands[column].push({ group, load });
    }
    for (const item of this.counts.keys()) this.underfilled += this.isUnderfilled(item);
  }

  get meetsMinimums(): boolean {
    return this.underfilled === 0;
  }

  isFull(item: number): boolean {
    return this.counts[item] >= this.limits.capacity[item];
  }

  hasRoom(item: number): boolean {
    if (this.isFull(item)) return false;
    for (const { group, load } of this.demands[item]) if (load > group.room) return false;
    return true;
  }

  change(item: number, people: 1 | -1): void {
    this.underfilled -= this.isUnderfilled(item);
    this.counts[item] += people;
    this.underfilled += this.isUnderfilled(item);
    for (const { group, load } of this.demands[item]) {
      this.underfilled -= Number(group.room > group.mostRoom);
      group.room -= people * load;
      this.underfilled += Number(group.room > group.mostRoom);
    }
  }

  private isUnderfilled(item: number): number {
    const count = this.counts[item];
    return count < this.limits.minimum[item] && (count > 0 || !this.limits.mayClose[item]) ? 1 : 0;
  }
}
