import { bigGcd } from "../../base/fraction.ts";
import { type Party, type Serving, serve } from "./serve.ts";

/** The stretch of eating up to the next time at which some items run out. */
export interface EatingPhase {
  /** The time at which it ends. This and the portions are in a unit `finer` times as small as the one given. */
  end: bigint;
  finer: bigint;
  portions: Serving["portions"];
  finished: Set<number>;
}

/** Some items run out at the time credit / eaters: their seats and their eaters' starting times, over their eaters. */
interface Pot {
  credit: bigint;
  eaters: bigint;
}

function join(pot: Pot, { people, since }: Party): void {
  pot.credit += BigInt(people.length) * since;
  pot.eaters += BigInt(people.length);
}

/**
 * Finds the set of items that runs out first, if any does before the time `unit`. It tries the first time at which a
 * single item would, and then that of whichever set falls short, until all can be fed.
 */
export function nextPhase(parties: readonly Party[], seats: Int32Array, unit: bigint): EatingPhase {
  const eaten = [...new Set(parties.flatMap(({ items }) => items))];
  const pots = new Array<Pot>(seats.length);
  for (const item of eaten) pots[item] = { credit: BigInt(seats[item]) * unit, eaters: 0n };
  for (const party of parties) if (party.items.length === 1) join(pots[party.items[0]], party);
  const flexible = parties.filter(({ items }) => items.length > 1).sort((a, b) => a.items.length - b.items.length);

  let first: Pot = { credit: unit, eaters: 1n };
  for (const item of eaten) if (pots[item].credit * first.eaters < first.credit * pots[item].eaters) first = pots[item];
  for (let finished = new Set<number>(); ; ) {
    const common = bigGcd(first.credit, first.eaters);
    const [end, finer] = [first.credit / common, first.eaters / common];
    const room = new Array<bigint>(seats.length);
    for (const item of eaten) room[item] = pots[item].credit * finer - pots[item].eaters * end;
    const emptied = eaten.filter((item) => room[item] === 0n);
    const { portions, short } = serve(
      flexible,
      ({ people, since }) => BigInt(people.length) * (end - since * finer),
      room,
    );
    if (short.length === 0) return { end, finer, portions, finished: new Set([...finished, ...emptied]) };

    finished = new Set(short);
    first = { credit: 0n, eaters: 0n };
    for (const item of short)
      first = { credit: first.credit + pots[item].credit, eaters: first.eaters + pots[item].eaters };
    for (const party of flexible) if (party.items.every((item) => finished.has(item))) join(first, party);
  }
}
