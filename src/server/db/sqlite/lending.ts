import { setTimeout as sleep } from "node:timers/promises";
import type { Connections } from "../driver.ts";
import { Outage } from "../outage.ts";
import type { Connection } from "./connection.ts";

/** Milliseconds for which a write waits for another program's lock. */
const LONGEST_WAIT = 2000;
const PAUSE = 20;

/** Lends the one connection to each caller in turn. One that waits for a lock lets the others read meanwhile. */
export function lentInTurn(connection: Connection): Connections {
  let last = Promise.resolve();

  async function takeTurn(): Promise<() => void> {
    const before = last;
    let endTurn = () => {};
    last = new Promise((resolve) => {
      endTurn = resolve;
    });
    await before;
    return endTurn;
  }

  return {
    async lease() {
      let endTurn = await takeTurn();
      return {
        async execute({ sql, parameters }) {
          for (const started = performance.now(); ; ) {
            try {
              return connection.execute(sql, parameters);
            } catch (error) {
              const mayPass = error instanceof Outage && error.kind === "locked" && !connection.inTransaction;
              if (!mayPass || performance.now() - started > LONGEST_WAIT) throw error;
            }
            endTurn();
            await sleep(PAUSE);
            endTurn = await takeTurn();
          }
        },
        release: () => endTurn(),
      };
    },
    async close() {
      const endTurn = await takeTurn();
      connection.close();
      endTurn();
    },
  };
}
