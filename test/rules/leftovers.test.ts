import { expect, test } from "vitest";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { feasibleProblems } from "../support/generate.ts";
import { LONG, scaled } from "../support/scale.ts";

const named = (count, prefix) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const overdue = Object.assign(new AbortController().signal, { secondsLeft: () => -1e6 });
const seatedIn = (places) => places.filter(({ item }) => item).length;

test("leftover seats that are given in haste obey every limit, and are the most unless a note doubts it", async () => {
  let [seated, doubted, full] = [0, 0, 0];
  const features = { groups: "overlapping", minimums: "closing", eligibility: true, pins: true };
  for (const { seed, document } of feasibleProblems(scaled(60), features)) {
    const late = named(3, "late").map((id, at) => ({ id, tags: document.people[at]?.tags }));
    const roster = [...document.people.map(({ id }) => id), ...late];
    const previous = late.map(({ id }) => ({ person: id, item: document.items[0].id }));
    const options = { seatUnanswered: true, previous, finishEarly: overdue };
    const { assignment, unanswered, codedNotes = [] } = await allocate({ ...document, roster }, options);
    const ranking = document.items.map(({ id }) => id);
    const twin = bruteForce({ ...document, people: [...document.people, ...late.map((one) => ({ ...one, ranking }))] });
    const x = twin.fromAssignment([...assignment, ...unanswered]);
    expect(twin.isFeasible(x), String(seed)).toBe(true);
    seated += seatedIn(unanswered);
    if (codedNotes.some(({ code }) => code === "leftovers-in-haste")) {
      doubted++;
      continue;
    }
    const closed = document.items.filter(({ id, min }) => min > 0 && !x.includes(id)).map(({ id }) => id);
    const isLeftover = (y) => y.every((item, at) => (at < assignment.length ? item === x[at] : !closed.includes(item)));
    expect(Math.max(...twin.feasible.filter(isLeftover).map(twin.placed)), String(seed)).toBe(twin.placed(x));
    full += Number(seatedIn(unanswered) < 3);
  }
  expect(Math.min(seated, doubted, full)).toBeGreaterThan(2);
});

test("thousands who did not answer are seated by priority and keep earlier seats, in any order of the rows", async () => {
  const items = named(600, "i").map((id) => ({ id, capacity: 2 }));
  const roster = ["ann", ...named(1500, "q").map((id, at) => ({ id, priority: at < 1100 ? 1 : 2 }))];
  const document = { version: 2, items, roster, people: [{ id: "ann", ranking: ["i0"] }] };
  const options = { seatUnanswered: true, previous: [{ person: "q7", item: "i599" }] };
  const { unanswered } = await allocate(document, options);
  expect([seatedIn(unanswered), seatedIn(unanswered.slice(0, 1100)), unanswered[7].item]).toEqual([1199, 1100, "i599"]);
  const reversed = await allocate({ ...document, items: items.toReversed(), roster: roster.toReversed() }, options);
  expect(reversed.unanswered.toReversed()).toEqual(unanswered);
});

test("thousands are all seated where taking turns would leave some out", LONG, async () => {
  // Each seat of an item in the middle uses up the room of two groups, and so costs a seat.
  const groupsOf = (at) => [[`a${at}`], [`a${at}`, `b${at}`], [`b${at}`]];
  const items = [...Array(250).keys()]
    .flatMap(groupsOf)
    .map((groups) => ({ id: groups.join(), capacity: 2, groups: Object.fromEntries(groups.map((id) => [id, 1])) }));
  const groups = [...named(250, "a"), ...named(250, "b")].map((id) => ({ id, capacity: 2 }));
  const document = { items, groups, roster: ["ann", ...named(900, "q")], people: [{ id: "ann", ranking: ["a0"] }] };
  const inHaste = await allocate(document, { seatUnanswered: true, finishEarly: overdue });
  expect(seatedIn(inHaste.unanswered)).toBeLessThan(900);
  expect(seatedIn((await allocate(document, { seatUnanswered: true })).unanswered)).toBe(900);
});
