import { describe, expect, test } from "vitest";
import { check } from "../../src/audit/audit.ts";
import { createControl } from "../../src/base/control.ts";
import { ConstraintError } from "../../src/base/errors.ts";
import { TimeIsUp } from "../../src/base/overtime.ts";
import { createRandom } from "../../src/base/random.ts";
import { compare } from "../../src/explain/compare.ts";
import { seats } from "../../src/explain/seats/seats.ts";
import { writeResult } from "../../src/formats/write/result.ts";
import { toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { allocateInHaste } from "../../src/problem/search/hasty.ts";
import { htmlReport } from "../../src/report/html.ts";
import { summariseResult } from "../../src/report/text/result.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { feasibleProblems, randomGaps, randomProblem } from "../support/generate.ts";
import { KINDS } from "../support/kinds.ts";
import { scaled } from "../support/scale.ts";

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

/** A clock that is long past its limit from one look on. */
function overdueAfter(looks) {
  return Object.assign(new AbortController().signal, { secondsLeft: () => (looks-- > 0 ? 1e6 : -1e6) });
}

/** The command's kind of limit. It stops the n-th piece of work that can be stopped, and is long past from then on. */
function stoppedAt(pieces) {
  return Object.assign(new AbortController().signal, {
    secondsLeft: () => (pieces < 0 ? -1e6 : 1e6),
    runFor(_, work) {
      if (pieces-- <= 0) throw new TimeIsUp();
      return work();
    },
  });
}

const LIMITS = [
  ...[0, 4, 5, 6, 8, 12].map((looks) => [`after ${looks} looks`, () => overdueAfter(looks)]),
  ...[0, 1, 2, 3].map((pieces) => [`stopped at ${pieces}`, () => stoppedAt(pieces)]),
];

describe.each(KINDS)("$name", ({ count, features }) => {
  test("wherever the work is given up, the allocation is feasible and nothing false is said of it", async () => {
    for (let seed = 0; seed < count / 6; seed++) {
      const document = randomProblem(seed, features);
      const twin = bruteForce(document);
      const best = twin.feasible.length > 0 && (await allocate(document, { rule: "borda" }));
      for (const [at, [when, limitOf]] of LIMITS.entries()) {
        const [rule, finishEarly] = [(at + seed) % 2 ? "borda" : "efficient", limitOf()];
        const running = allocate(document, { rule, finishEarly });
        if (!best) {
          await expect(running).rejects.toThrow(ConstraintError);
          continue;
        }
        const { assignment, paretoEfficient, intensityEfficient, inversions, score, shortfall, cutShort } =
          await running;
        const x = twin.fromAssignment(assignment);
        const place = `seed ${seed}, ${rule} ${when}`;
        const isUncounted = (figure) => Number.isNaN(figure) && cutShort && "runFor" in finishEarly;
        expect(twin.isFeasible(x), place).toBe(true);
        if (!isUncounted(inversions)) expect(inversions, place).toBe(twin.inversions(x));
        expect([twin.isParetoEfficient(x) ? "yes" : "no", "unknown"], place).toContain(paretoEfficient);
        expect([twin.isIntensityEfficient(x) ? "yes" : "no", "unknown"], place).toContain(intensityEfficient);
        expect(twin.placed(x) + (shortfall?.people ?? 0), place).toBeGreaterThanOrEqual(twin.mostPlaced);
        if (!shortfall?.people) expect(twin.isFullest(x), place).toBe(true);
        const ceiling = score + (shortfall?.score ?? 0);
        if (rule === "borda" && !isUncounted(ceiling)) expect(ceiling, place).toBeGreaterThan(best.score - 1e-9);
      }
    }
  });
});

test("haste meets minimum sizes that cannot be waived, wherever that can be done", () => {
  const control = createControl({ finishEarly: overdueAfter(0) });
  for (const { seed, document, twin } of feasibleProblems(scaled(150), { minimums: "fixed", pins: true })) {
    const problem = compile(document, seed);
    const required = Uint8Array.from(problem.people, ({ pin }) => Number(pin >= 0));
    const allocation = allocateInHaste(
      { edges: problem.options, limits: problem.limits, required },
      problem.tree,
      control,
    );
    const isFeasible = allocation && twin.isFeasible(twin.fromAssignment(toAssignment(problem, allocation)));
    expect(isFeasible, String(seed)).toBe(true);
  }
});

test("a result with figures left uncounted says so, is saved, and can be reported on and started from", async () => {
  const document = ranking(30, 6);
  const result = await allocate(document, { rule: "borda", finishEarly: stoppedAt(0) });
  const printed = summariseResult(compile(document), result);
  expect(printed.replaceAll("\n", " ")).toContain("no time to look for people who want a swap");
  expect(printed).not.toContain("NaN");
  const saved = JSON.parse(new TextDecoder().decode(await writeResult(document, result, "json")));
  expect(saved).toMatchObject({ inversions: null, score: null, shortfall: { score: null }, cutShort: true });
  expect(await htmlReport(document, saved, { comparison: false })).not.toMatch(/NaN|\bnull\b|no time to look/);
  expect((await allocate(document, { previous: saved })).changes).not.toHaveProperty("verdictWorse");
});

test.each([
  ["seats alone", () => ({})],
  ["items that may close", () => ({ min: 6, mayClose: true })],
  ["two groups an item", (at) => ({ groups: { [`g${at % 10}`]: 1, [`h${Math.floor(at / 4)}`]: 1 } })],
])("with no time at all no flow is begun, and under %s everybody is still placed", async (_, limitsOf) => {
  const document = ranking(400, 40);
  document.items = document.items.map((id, at) => ({ id, capacity: 14, ...limitsOf(at) }));
  const groups = new Set(document.items.flatMap((item) => Object.keys(item.groups ?? {})));
  document.groups = Array.from(groups, (id) => ({ id, capacity: 50 }));
  const stages = [];
  const result = await allocate(document, { finishEarly: overdueAfter(0), onProgress: (step) => stages.push(step) });
  expect(result).toMatchObject({ cutShort: true, search: "undecided" });
  expect([stages, result.assignment.filter(({ item }) => !item)]).toEqual([[], []]);
  expect((await check(document, result, { effort: 0 })).inversions).toBe(result.inversions);
});

test("a late change with no time left keeps the seats that still fit", async () => {
  const document = ranking(100, 10);
  const previous = await allocate(document);
  const late = await allocate(document, { previous, moveUp: true, finishEarly: overdueAfter(0) });
  expect([late.cutShort, late.assignment]).toEqual([true, previous.assignment]);
  expect(summariseResult(compile(document), late)).toContain("Nobody was moved up before the time limit.");
});

test.each(["probabilistic-serial", "market"])(
  "%s that runs out of time gives way to a lottery, and says so",
  async (rule) => {
    const document = ranking(30, 6);
    const result = await allocate(document, { rule, finishEarly: overdueAfter(2) });
    const lottery = await allocate(document, { rule: "random-priority" });
    expect(result).toMatchObject({ rule: "random-priority", cutShort: true, assignment: lottery.assignment });
    expect(result.codedNotes.at(-1)).toMatchObject({ code: "rule-out-of-time", rule });
    const compared = await compare(document, { rules: [rule], finishEarly: overdueAfter(2) });
    expect(compared).toMatchObject({ rules: [], refused: [{ rule }], cutShort: true });
  },
);

test("seats that runs out of time does not say that no seat would help", async () => {
  const document = ranking(30, 6);
  const result = await allocate(document);
  expect((await seats(document, result)).raises).not.toEqual([]);
  const cut = await seats(document, result, { finishEarly: overdueAfter(0) });
  expect(cut).toMatchObject({ raises: [], isPartial: true, cutShort: true });
});

test.each(["market", "efficient"])("what a time limit does to %s is not put down to intensities", async (rule) => {
  const document = randomProblem(14, { people: 7, items: 3, kinds: ["ratings"] });
  const options = { rule, rules: [rule] };
  let looks = 0;
  const whole = await compare(document, { ...options, finishEarly: clock(() => ++looks < 0) });
  expect(whole.intensities).toMatchObject({ rule });
  // The run on rankings alone is the last.
  const cut = await compare(document, { ...options, finishEarly: overdueAfter(looks - 1) });
  expect(cut).toMatchObject({ rules: whole.rules, intensities: null, cutShort: true });
});

test("a second past the limit, only a tiny problem's work goes on, and a small one's audit", async () => {
  const finishEarly = Object.assign(new AbortController().signal, { secondsLeft: () => -1 });
  const [tiny, small] = await Promise.all(
    [ranking(100, 10), ranking(600, 60)].map((document) => allocate(document, { rule: "borda", finishEarly })),
  );
  expect([tiny.shortfall, small.shortfall.score > 0]).toEqual([undefined, true]);
  expect(createControl({ finishEarly }, compile(ranking(600, 60)).options).isPast("audit")).toBe(false);
});
