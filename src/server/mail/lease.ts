import type { Database } from "../db/database.ts";
import { fromNow, now } from "../db/schema.ts";
import { newId } from "../secrets.ts";

/** Milliseconds. After a server is killed, its mail waits for this long. */
export const LEASE_TIME = 8000;

/** The right to send, which one server has at a time. It lapses unless it is renewed. */
export function createLease(database: Database, name: "sender" | "demo sender") {
  const self = newId();
  let renewAt = 0;
  let isHeld = false;

  return {
    /** Takes or renews it, if that is due. Whether this server has it. */
    async hold(): Promise<boolean> {
      if (isHeld && performance.now() < renewAt) return true;
      const started = performance.now();
      isHeld = await database.exclusive(name, async (sql) => {
        const row = await sql.selectFrom("site").select("value").where("name", "=", name).executeTakeFirst();
        const [holder, until] = row?.value.split(" ") ?? [self];
        if (holder !== self && until > now()) return false;
        const value = `${self} ${fromNow(LEASE_TIME)}`;
        await sql
          .insertInto("site")
          .values({ name, value })
          .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
          .execute();
        return true;
      });
      renewAt = started + LEASE_TIME / 4;
      return isHeld;
    },
    async release(): Promise<void> {
      if (!isHeld) return;
      isHeld = false;
      await database.sql.deleteFrom("site").where("name", "=", name).where("value", "like", `${self} %`).execute();
    },
  };
}
