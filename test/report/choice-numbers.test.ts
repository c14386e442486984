import { expect, test } from "vitest";
import { allocate, compare, explain, readProblem, writeResult } from "../../src/index.ts";
import { restrict } from "../../src/round/answers/statement.ts";

const CONTESTED = { items: ["a", "b"], people: ["P", "Q"].map((id) => ({ id, ranking: ["a"] })) };
const source = (document) => ({ name: "in.json", bytes: new TextEncoder().encode(JSON.stringify(document)) });

test("an item that somebody never listed is not called their 2nd choice", async () => {
  const { document } = await readProblem(source(CONTESTED), { unlisted: "last" });
  const result = await allocate(document);
  const loser = result.assignment.find(({ item }) => item === "b").person;
  expect((await explain(document, result, loser)).outcome).toBe("You got b, which was not on your list.");
  expect(new TextDecoder().decode(await writeResult(document, result, "csv"))).toMatch(new RegExp(`${loser},b,,`));
  expect((await compare(document, { rules: ["borda"] })).rules[0]).toMatchObject({ choices: [1], offList: 1 });
});

test("a 2nd choice stays the 2nd once the 1st is gone, and the digest does not see its number", async () => {
  const said = restrict({ ranking: ["gone", "a", "b"] }, (item) => item !== "gone");
  const document = { items: ["a", "b"], people: ["P", "Q"].map((id) => ({ id, ...said })) };
  const result = await allocate(document);
  const loser = result.assignment.find(({ item }) => item === "b").person;
  expect(await explain(document, result, loser)).toMatchObject({ received: { choice: 3 }, missed: [{ choice: 2 }] });
  const plain = { ...document, people: document.people.map(({ id, ranking }) => ({ id, ranking })) };
  expect(await allocate(plain)).toEqual(result);
});

test.each([[[1]], [[2, 2]], [[0, 1]], [[null, 1]], [[1, 2.5]], [[1, 1e9]], ["12"]])(
  "%j cannot number two choices",
  async (choices) => {
    const document = { items: ["a", "b"], people: [{ id: "P", ranking: ["a", "b"], choices }] };
    await expect(allocate(document)).rejects.toMatchObject({
      issues: [{ code: "bad-choice-numbers", path: "people[0].choices" }],
    });
  },
);
