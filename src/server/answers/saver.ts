import type { SaveReceipt } from "../../api/participant.ts";
import type { CheckedAnswer } from "../../round/answers/save.ts";
import { type Database, ROWS_AT_ONCE, type Sql } from "../db/database.ts";
import { writeAnswers } from "../people/store.ts";
import { answered, holdersOf, holding, type Respondent } from "./respondent.ts";
import { recordTiming } from "./timings.ts";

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
  const replies: (() => void)[] = [];
  for (const { token, checked, resolve, reject } of saves) {
    let holder: Respondent;
    let saved: ReturnType<typeof answered>;
    try {
      holder = holding(holders.get(token));
      saved = answered(holder, checked, "self");
    } catch (refusal) {
      replies.push(() => reject(refusal));
      continue;
    }
    const { person, receipt } = saved;
    const wasTold = holder.round.settings.research && checked.seconds !== undefined;
    if (wasTold) await recordTiming(sql, holder.person, person, checked);
    if (person !== holder.person) changed.add(Object.assign(holder, { person }));
    replies.push(() => resolve(receipt));
  }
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
