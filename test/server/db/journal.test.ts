import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { backUp } from "../../../src/server/db/backup.ts";
import { openDatabase } from "../../../src/server/db/open.ts";
import { Outage } from "../../../src/server/db/outage.ts";
import { Connection } from "../../../src/server/db/sqlite/connection.ts";
import { sqliteStorage, temporaryFolder } from "../support.ts";

afterEach(() => vi.useRealTimers().restoreAllMocks());

it("moves commits from the journal to the file, even if transactions never pause", () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const file = join(temporaryFolder(), "busy.db");
  const connection = new Connection(file);
  onTestFinished(() => connection.close());
  for (const text of ["begin immediate", "create table landmark (a)", "commit"]) connection.execute(text, []);
  for (let reads = 0; reads < 50; reads++) {
    vi.advanceTimersByTime(200);
    for (const text of ["begin deferred", "commit"]) connection.execute(text, []);
  }
  expect(readFileSync(file).includes("landmark")).toBe(true);
});

it("makes no backup if the disk has room for its journal only", async () => {
  const [storage, folder] = [await sqliteStorage(), temporaryFolder()];
  await (await openDatabase(storage, () => {})).close();
  const { execute } = Connection.prototype;
  vi.spyOn(Connection.prototype, "execute").mockImplementation(function (text, parameters) {
    if (text.includes("wal_checkpoint")) throw new Outage("full", "no room");
    return execute.call(this, text, parameters);
  });
  await expect(backUp(storage, join(folder, "backup.db"))).rejects.toThrow(/no room/);
  expect(readdirSync(folder)).toEqual([]);
});
