import { ROWS_AT_ONCE, type Sql } from "../db/database.ts";
import { holdersOf, type Respondent } from "./respondent.ts";

interface Lookup {
  token: string;
  resolve(holder: Respondent | undefined): void;
  reject(error: unknown): void;
}

/** Finds who holds a personal link. Those asked for during one query share the next, so a crowd needs few. */
export function createFinder(sql: Sql) {
  const waiting: Lookup[] = [];
  let isBusy = false;

  async function drain(): Promise<void> {
    isBusy = true;
    while (waiting.length > 0) {
      const lookups = waiting.splice(0, ROWS_AT_ONCE);
      try {
        const holders = await holdersOf(sql, [...new Set(lookups.map(({ token }) => token))]);
        for (const { token, resolve } of lookups) resolve(holders.get(token));
      } catch (error) {
        // Those who came meanwhile have waited for the same outage.
        for (const { reject } of [...lookups, ...waiting.splice(0)]) reject(error);
      }
    }
    isBusy = false;
  }

  return (token: string) =>
    new Promise<Respondent | undefined>((resolve, reject) => {
      waiting.push({ token, resolve, reject });
      if (!isBusy) drain();
    });
}
