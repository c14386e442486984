import type { SaveReceipt } from "../../api/participant.ts";
import { type Database, ROWS_AT_ONCE, type Sql } from "../db/database.ts";
import { writeAnswers } from "../people/store.ts";
import { holdersOf, holding, inTime, type Respondent } from "./respondent.ts";
import { type CheckedAnswer, withAnswer } from "./save.ts";

interface Save {
  token: string;
  checked: CheckedAnswer;
  resolve(receipt: SaveReceipt): void;
  reject(error: unknown): void;
}

/** Stores the saves that may still be made, and returns how to tell each sender once that is committed. */
async function store(sql: Sql, saves: readonly Save[]): Promise<(() => void)[]> {
  // Read again under the lock: the round may have closed meanwhile, here or on another server.
  const holders = await holdersOf(
    sql,
    saves.map(({ token }) => token),
  );
  const changed = new Set<Respondent>();
  const replies = saves.map(({ token, checked, resolve, reject }) => {
    try {
      const holder = inTime(holding(holders.get(token)));
      const { person, receipt } = withAnswer(holder, checked, "self");
      if (person !== holder.person) changed.add(Object.assign(holder, { person }));
      return () => resolve(receipt);
    } catch (refusal) {
      return () => reject(refusal);
    }
  });
  await writeAnswers(
    sql,
    Array.from(changed, ({ person }) => person),
  );
  return replies;
}

/** Saves participants' answers. Those that arrive during one transaction share the next, so a crowd needs few. */
export function createSaver(database: Database) {
  const queues = new Map<string, Save[]>();

  async function drain(round: string, queue: Save[]): Promise<void> {
    queues.set(round, queue);
    while (queue.length > 0) {
      const saves = queue.splice(0, ROWS_AT_ONCE);
      try {
        for (const reply of await database.shared(round, (sql) => store(sql, saves))) reply();
      } catch (error) {
        for (const { reject } of saves) reject(error);
      }
    }
    queues.delete(round);
  }

  return ({ round, person: { token } }: Respondent, checked: CheckedAnswer) =>
    new Promise<SaveReceipt>((resolve, reject) => {
      const save = { token, checked, resolve, reject };
      const queue = queues.get(round.id);
      if (queue) queue.push(save);
      else drain(round.id, [save]);
    });
}
