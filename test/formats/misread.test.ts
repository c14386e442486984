import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/read-problem.ts";
import { expand } from "../../src/problem/document.ts";
import { issuesOf, source } from "./support.ts";

const open = (name) => source(readFileSync(new URL(`../fixtures/misread/${name}`, import.meta.url)), name);
const cases = JSON.parse(new TextDecoder().decode(open("cases.json").bytes));

function read([file, ...flags], more = {}) {
  const options = flags.flatMap((flag, at) => {
    const value = flags[at + 1];
    return at % 2 === 0 ? [[flag.slice(2), value.includes(".") ? open(value) : value]] : [];
  });
  return readProblem(open(file), { ...Object.fromEntries(options), ...more });
}

/** The cases that keener may stop at and does, with the answer that then gives the expected reading. */
const STOPS = {
  "category-conflict-a": { unacceptable: "Conflict" },
  "two-questions-a": null,
  "uncached-formulas-a": null,
};

test.each(cases)("$name", async ({ name, args, expect: expected, mayStop }) => {
  if (name in STOPS) {
    expect((await issuesOf(read(args))).map(({ message }) => message).join()).toContain(mayStop);
    if (!STOPS[name]) return;
  }
  const { document } = await read(args, STOPS[name]);
  const items = document.items.map(expand);
  const byItem = (value) => Object.fromEntries(items.map((item) => [item.id, value(item)]));
  const offered = items.filter(({ capacity }) => capacity !== 0).map(({ id }) => id);
  const sorted = (level) => (Array.isArray(level) ? level.toSorted() : level);
  const lists = document.people.map(({ id, ranking }) => [
    id,
    ranking.filter((level) => Array.isArray(level) || offered.includes(level)).map(sorted),
  ]);
  if (expected.anyIds) expect(lists.map(([, list]) => list)).toEqual(Object.values(expected.rankings));
  else expect(Object.fromEntries(lists)).toEqual(expected.rankings);
  expect({
    seats: byItem(({ capacity }) => capacity),
    groups: byItem(({ groups = {} }) => Object.keys(groups).join()),
    descriptions: byItem(({ description }) => description),
    limits: Object.fromEntries((document.groups ?? []).map(({ id, capacity }) => [id, capacity])),
    absent: expected.absent?.filter((item) => !offered.includes(item)),
    rankings: expected.rankings,
    anyIds: expected.anyIds,
  }).toMatchObject(expected);
});
