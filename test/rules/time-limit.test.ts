import { expect, test } from "vitest";
import { check } from "../../src/audit/audit.ts";
import { createRandom } from "../../src/base/random.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { randomGaps } from "../support/generate.ts";

const named = (count, prefix) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** A signal that never fires, with a clock that stands at zero once `isUp()`. */
const clock = (isUp) => Object.assign(new AbortController().signal, { secondsLeft: () => (isUp() ? 0 : 1e6) });

function ranking(people, items, extra = () => ({})) {
  const random = createRandom("time limit");
  const ids = named(items, "i");
  const list = () => [...new Set(Array.from({ length: 5 }, () => ids[Math.floor(items * random.next() ** 2)]))];
  return { items: ids, people: named(people, "p").map((id, at) => ({ id, ranking: list(), ...extra(at) })) };
}

test("the clock stops a SAT formula while it is being written", async () => {
  const random = createRandom("shared");
  const items = named(10, "i");
  const people = named(100, "p").map((id) => ({ id, ranking: items, gaps: randomGaps(items, random) }));
  const stages = [];
  const finishEarly = clock(() => new Error().stack.includes("heedClock"));
  const result = await allocate(
    { items, people },
    { finishEarly, effort: 0.1, onProgress: ({ stage }) => stages.push(stage) },
  );
  expect(result).toMatchObject({ search: "undecided", paretoEfficient: "yes", cutShort: true });
  expect(stages).not.toContain("Searching all allocations");
});

test("the clock stops HiGHS, and what it had not proved is owned up to", async () => {
  const document = ranking(120, 24);
  document.items = document.items.map((id) => ({ id, min: 6, capacity: 8, mayClose: true }));
  let looks = -Infinity;
  const onProgress = ({ stage }) => {
    if (stage === "Optimising within the limits") looks = Math.max(0, looks);
  };
  const result = await allocate(document, { rule: "borda", onProgress, finishEarly: clock(() => ++looks > 1) });
  const best = await allocate(document, { rule: "borda" });
  expect([result.cutShort, best.shortfall]).toEqual([true, undefined]);
  expect(result.shortfall.people).toBeLessThanOrEqual(result.assignment.filter(({ item }) => !item).length);
  expect(result.score + result.shortfall.score).toBeGreaterThanOrEqual(best.score);
});

test("many tiers can be cut short: all are placed in turn, and the later ones share one total", async () => {
  const document = ranking(600, 60, (at) => ({ priority: at + 1 }));
  const whole = await allocate(document, { rule: "borda" });
  const cut = await allocate(document, { rule: "borda", finishEarly: AbortSignal.abort() });
  expect(cut).toMatchObject({ cutShort: true, shortfall: { people: 0 } });
  expect(cut.assignment.map(({ item }) => !item)).toEqual(whole.assignment.map(({ item }) => !item));
  expect(cut.assignment.slice(0, 300)).toEqual(whole.assignment.slice(0, 300));
  expect((await check(document, cut)).paretoEfficient).toBe("yes");
});
