import { expect, test } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { allocate } from "../../src/rules/allocate.ts";

/** Just too large for the whole integer program. Each item has two groups, which can seat a sixteenth more than all. */
function twoGroups() {
  const random = createRandom("large");
  const [items, groups] = [300, 75];
  const list = () => [...new Set(Array.from({ length: 10 }, () => `i${Math.floor(items * random.next() ** 1.5)}`))];
  return {
    items: Array.from({ length: items }, (_, at) => {
      const other = (at + 1 + Math.floor(at / groups)) % groups;
      return { id: `i${at}`, capacity: 18, groups: { [`g${at % groups}`]: 1, [`g${other}`]: 1 } };
    }),
    groups: Array.from({ length: groups }, (_, at) => ({ id: `g${at}`, capacity: 128 })),
    people: Array.from({ length: 4500 }, (_, at) => ({ id: `p${at}`, ranking: list() })),
  };
}

test("overlapping groups leave nobody of thousands out, and a withdrawal then moves nobody", async () => {
  const document = twoGroups();
  const result = await allocate(document);
  expect(result).toMatchObject({ search: "found", inversions: 0 });
  expect([result.shortfall, result.assignment.filter(({ item }) => !item)]).toEqual([undefined, []]);
  const later = await allocate({ ...document, people: document.people.slice(1) }, { previous: result, effort: 0 });
  expect(later.changes.moves).toEqual([]);
});
