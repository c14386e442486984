import { hashKeys } from "./hash.ts";

export interface Random {
  /** Uniform in [0, 1). */
  next(): number;
  /** Exactly uniform on 0 … bound − 1, for a bound up to 2^32. */
  below(bound: number): number;
  /** Exactly uniform on 0 … bound − 1. */
  belowBig(bound: bigint): bigint;
  /** Shuffles in place and returns its argument. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List;
}

const WORD = 2 ** 32;

/** The sfc32 generator. Its state is a hash of the keys, so near seeds give unrelated streams. */
export function createRandom(...keys: readonly (string | number)[]): Random {
  const hash = hashKeys(...keys);
  const state = Int32Array.from([0, 4, 8, 12], (offset) => hash.getInt32(offset));

  function word(): number {
    const output = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output;
    return output >>> 0;
  }

  function below(bound: number): number {
    const fairRange = WORD - (WORD % bound);
    let drawn = word();
    while (drawn >= fairRange) drawn = word();
    return drawn % bound;
  }

  return {
    next: () => word() / WORD,
    below,
    belowBig(bound) {
      const bits = bound.toString(2).length;
      for (;;) {
        let drawn = 0n;
        for (let have = 0; have < bits; have += 32) drawn = (drawn << 32n) | BigInt(word());
        drawn = BigInt.asUintN(bits, drawn);
        if (drawn < bound) return drawn;
      }
    },
    shuffle(list) {
      for (let last = list.length - 1; last > 0; last--) {
        const other = below(last + 1);
        [list[last], list[other]] = [list[other], list[last]];
      }
      return list;
    },
  };
}

/** Sorts by a ticket that depends on the seed and the id alone, so the order given plays no part. */
export function inLotteryOrder<Entry extends { id: string }>(
  entries: readonly Entry[],
  seed: string,
  kind: string,
): Entry[] {
  const tickets = new Float64Array(entries.length);
  const rows = entries.map(({ id }, row) => {
    const hash = hashKeys(seed, kind, id);
    tickets[row] = hash.getUint32(0) * 2 ** 16 + hash.getUint16(4);
    return row;
  });
  rows.sort((a, b) =>
    tickets[a] < tickets[b] || (tickets[a] === tickets[b] && entries[a].id < entries[b].id) ? -1 : 1,
  );
  return rows.map((row) => entries[row]);
}
