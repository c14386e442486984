import { setTimeout as sleep } from "node:timers/promises";

/** Does the work once its turn has come. */
export type InTurn = <Value>(work: () => Promise<Value>) => Promise<Value>;

export const AT_ONCE: InTurn = (work) => work();

/** So many at a time, in the order in which they came. The next waits for `pause` milliseconds after each. */
export function takingTurns(width: number, pause = 0): InTurn {
  const waiting: (() => void)[] = [];
  let free = width;

  function passOn(): void {
    const next = waiting.shift();
    if (next) next();
    else free++;
  }

  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((begin) => waiting.push(begin));
    try {
      return await work();
    } finally {
      sleep(pause).then(passOn);
    }
  };
}
