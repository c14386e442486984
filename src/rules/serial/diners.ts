import { DisjointSets } from "../../base/disjoint-sets.ts";
import type { Party } from "./serve.ts";

/** A party whose `since` is in a `unit` of its own, and is brought up to date only when it matters. */
export interface TimedParty extends Party {
  unit: bigint;
  /** `since` as a double. */
  began: number;
}

/** Far above the rounding of these sums, so that it only ever lets in a party too many. */
const MARGIN = 1e-6;

/** Who is eating what, followed in doubles, so that exact arithmetic is spent only on items that may run out next. */
export class Diners {
  private readonly arrival = new Map<TimedParty, number>();
  /** By item: the parties that have no other, and the time at which they alone would finish it, as credit / eaters. */
  private readonly own: TimedParty[][];
  private readonly credit: Float64Array;
  private readonly eaters: Float64Array;
  private readonly flexible: TimedParty[] = [];
  private arrived = 0;

  constructor(private readonly seats: Int32Array) {
    this.own = Array.from(seats, () => []);
    this.credit = new Float64Array(seats);
    this.eaters = new Float64Array(seats.length);
  }

  get isEmpty(): boolean {
    return this.arrival.size === 0;
  }

  /** In the order of their arrival. */
  all(): TimedParty[] {
    return [...this.arrival.keys()];
  }

  add(party: TimedParty): void {
    this.arrival.set(party, this.arrived++);
    this.file(party);
  }

  /** Takes items that have run out from everybody's table. Parties that are left with none go. */
  clear(finished: ReadonlySet<number>): void {
    for (const item of finished) {
      for (const party of this.own[item].splice(0)) this.arrival.delete(party);
      this.eaters[item] = 0;
    }
    for (const party of this.flexible.splice(0)) {
      if (party.items.some((item) => finished.has(item)))
        party.items = party.items.filter((item) => !finished.has(item));
      if (party.items.length > 0) this.file(party);
      else this.arrival.delete(party);
    }
  }

  /**
   * In the order of their arrival. An item is safe if it outlasts the first to run out even when all who could eat it
   * do. A party with several items ties them together, so one item at risk brings in all that it is tied to.
   */
  atRisk(): TimedParty[] {
    const [credit, eaters] = [this.credit.slice(), this.eaters.slice()];
    let latest = 1;
    for (let item = 0; item < eaters.length; item++) {
      if (eaters[item] > 0) latest = Math.min(latest, credit[item] / eaters[item]);
    }
    const sets = new DisjointSets(this.seats.length);
    for (const { people, items, began } of this.flexible) {
      for (const item of items) {
        credit[item] += people.length * began;
        eaters[item] += people.length;
        sets.join(item, items[0]);
      }
    }
    const isAtRisk = new Uint8Array(eaters.length);
    for (let item = 0; item < eaters.length; item++) {
      if (eaters[item] > 0 && credit[item] / eaters[item] < latest + MARGIN) isAtRisk[sets.find(item)] = 1;
    }
    const parties = this.flexible.filter(({ items }) => isAtRisk[sets.find(items[0])]);
    for (let item = 0; item < eaters.length; item++) {
      if (isAtRisk[sets.find(item)]) for (const party of this.own[item]) parties.push(party);
    }
    return parties.sort((a, b) => (this.arrival.get(a) ?? 0) - (this.arrival.get(b) ?? 0));
  }

  private file(party: TimedParty): void {
    const { people, items, began } = party;
    if (items.length > 1) this.flexible.push(party);
    else {
      this.own[items[0]].push(party);
      this.credit[items[0]] += people.length * began;
      this.eaters[items[0]] += people.length;
    }
  }
}
