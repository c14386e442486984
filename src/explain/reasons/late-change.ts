import { NONE } from "../../problem/problem.ts";
import type { Recalled } from "../recall.ts";

/** Where everybody was before a late change. Without one, nobody was anywhere. */
export class LateChange {
  /** Each person's earlier item, or NONE if they had none or it is gone. */
  readonly items: Int32Array;
  readonly hadSeat: Uint8Array;
  /** Undefined unless freed seats were passed on. */
  readonly movedUp?: ReadonlySet<number | undefined>;

  constructor({ problem, allocation, result: { changes, movedUp } }: Recalled) {
    this.items = changes ? allocation.slice() : allocation.map(() => NONE);
    this.hadSeat = Uint8Array.from(this.items, (item) => Number(item !== NONE));
    this.movedUp = movedUp && new Set(movedUp.map((person) => problem.personIndex.get(person)));
    const added = changes?.added.map((person) => ({ person, from: null })) ?? [];
    for (const { person, from } of [...(changes?.moves ?? []), ...added]) {
      const index = problem.personIndex.get(person);
      if (index === undefined) continue;
      this.items[index] = from === null ? NONE : (problem.itemIndex.get(from) ?? NONE);
      this.hadSeat[index] = Number(from !== null);
    }
  }

  /** 1 if the item is the one that the person had, or else 0. */
  stays(person: number, item: number): number {
    return Number(item !== NONE && this.items[person] === item);
  }
}
