/** People who are eating from the same equally good items, and began at the same time. */
export interface Party {
  people: number[];
  items: number[];
  since: bigint;
}

export interface Serving {
  /** How much of each item each party with several items gets. */
  portions: Map<Party, bigint>[];
  /** Items that cannot feed the parties who have no others. Empty when all are fed. */
  short: number[];
}

/** A party takes more of `item`, and so that much less of the item of the step before. */
interface Step {
  party: Party;
  item: number;
  before?: Step;
}

/** A maximum flow from parties to items, by shortest augmenting paths. It uses up `room`, which need cover only their items. */
export function serve(parties: readonly Party[], hungerOf: (party: Party) => bigint, room: bigint[]): Serving {
  const portions = room.map(() => new Map<Party, bigint>());
  // Whatever a failed search reached is full for good.
  const short = new Set<number>();

  function findRoom(hungry: Party): Step | undefined {
    const reached = new Map<number, Step>();
    const asked = new Set<Party>();
    function ask(party: Party, before?: Step): Step | undefined {
      asked.add(party);
      for (const item of party.items) {
        if (room[item] > 0n) return { party, item, before };
        if (!short.has(item) && !reached.has(item)) reached.set(item, { party, item, before });
      }
      return undefined;
    }

    const direct = ask(hungry);
    if (direct) return direct;
    for (const step of reached.values()) {
      for (const party of portions[step.item].keys()) {
        const found = !asked.has(party) && ask(party, step);
        if (found) return found;
      }
    }
    for (const item of reached.keys()) short.add(item);
    return undefined;
  }

  function add(party: Party, item: number, amount: bigint): void {
    const portion = (portions[item].get(party) ?? 0n) + amount;
    if (portion > 0n) portions[item].set(party, portion);
    else portions[item].delete(party);
  }

  function pour(last: Step, most: bigint): bigint {
    let amount = room[last.item] < most ? room[last.item] : most;
    for (let step = last; step.before; step = step.before) {
      const portion = portions[step.before.item].get(step.party) ?? 0n;
      if (portion < amount) amount = portion;
    }
    room[last.item] -= amount;
    for (let step: Step | undefined = last; step; step = step.before) {
      add(step.party, step.item, amount);
      if (step.before) add(step.party, step.before.item, -amount);
    }
    return amount;
  }

  for (const party of parties) {
    for (let hunger = hungerOf(party); hunger > 0n; ) {
      const path = findRoom(party);
      if (!path) break;
      hunger -= pour(path, hunger);
    }
  }
  return { portions, short: [...short] };
}
