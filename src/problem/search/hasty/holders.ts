import { NONE } from "../../problem.ts";

/** Who is on each item, as linked lists, so that a move allocates nothing. */
export class Holders {
  /** By item, the person who came last, and by person the one who came before them. Either may be NONE. */
  readonly last: Int32Array;
  readonly before: Int32Array;
  private readonly after: Int32Array;

  constructor(people: number, items: number) {
    this.last = new Int32Array(items).fill(NONE);
    this.before = new Int32Array(people);
    this.after = new Int32Array(people);
  }

  add(person: number, item: number): void {
    const { last, before, after } = this;
    before[person] = last[item];
    after[person] = NONE;
    if (last[item] !== NONE) after[last[item]] = person;
    last[item] = person;
  }

  remove(person: number, item: number): void {
    const { last, before, after } = this;
    if (before[person] !== NONE) after[before[person]] = after[person];
    if (after[person] === NONE) last[item] = before[person];
    else before[after[person]] = before[person];
  }

  of(item: number): number[] {
    const people: number[] = [];
    for (let person = this.last[item]; person !== NONE; person = this.before[person]) people.push(person);
    return people;
  }
}
