import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { ConstraintError } from "../../src/base/errors.ts";
import { Pool, PoolClosed } from "../../src/threads/pool.ts";
import { temporaryFolder } from "../server/support.ts";

/** Speaks the pool's protocol. An order with a `gate` blocks its thread until that is opened. */
const WORKER = `import { parentPort } from "node:worker_threads";
parentPort.on("message", ({ gate, name }) => {
  if (name === "crash") throw new Error("crash");
  if (gate) Atomics.wait(gate, 0, 0);
  parentPort.postMessage(name === "refuse" ? { refusal: "ConstraintError", issues: [{ message: "No." }] } : { value: name });
});`;

function poolOf(options) {
  const entry = join(temporaryFolder(), "worker.mjs");
  writeFileSync(entry, WORKER);
  const pool = new Pool(entry, options);
  onTestFinished(() => pool.close());
  function long(name, signal) {
    const [gate, waits] = [new Int32Array(new SharedArrayBuffer(4)), []];
    const done = pool.run(() => ({ name, gate }), { signal, onWaiting: (isWaiting) => waits.push(isWaiting) });
    const finish = () => {
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
      return done;
    };
    return { done, waits, finish };
  }
  return { pool, long, short: (name) => pool.run(() => ({ name })) };
}

it("does not keep a short task behind long ones, which say that they wait and still finish", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const { long, short } = poolOf({ width: 1, trialTime: 1000 });
  const [first, second] = [long("first"), long("second")];
  const quick = short("quick");
  expect(second.waits).toEqual([false]);
  vi.advanceTimersByTime(1000);
  expect(await quick).toBe("quick");
  expect([first.waits, second.waits]).toEqual([[false], [false, true]]);
  expect([await first.finish(), await second.finish(), second.waits]).toEqual([
    "first",
    "second",
    [false, true, false],
  ]);
});

it("strands no task behind one that is cancelled, crashes or refuses", async () => {
  const { pool, long, short } = poolOf({ width: 1 });
  const [running, queued] = [new AbortController(), new AbortController()];
  const tasks = [
    long("a", running.signal).done,
    long("b", queued.signal).done,
    short("crash"),
    short("refuse"),
    short("last"),
  ];
  queued.abort("queued");
  running.abort("running");
  const outcomes = (await Promise.allSettled(tasks)).map(({ value, reason }) => value ?? reason);
  expect(outcomes).toEqual(["running", "queued", new Error("crash"), expect.any(ConstraintError), "last"]);
  const unfinished = Promise.allSettled([long("c").done, short("d")]);
  await pool.close();
  expect((await unfinished).map(({ reason }) => reason instanceof PoolClosed)).toEqual([true, true]);
});
