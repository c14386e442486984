import { expect, test } from "vitest";
import { scaled } from "../support/scale.ts";
import { outcomeOf } from "./generated/sweep.ts";

test("no known problem is misread in a random layout, and few need a question", async () => {
  const outcomes = [];
  for (let seed = 0; seed < scaled(30); seed++) {
    outcomes.push(await outcomeOf(seed, false));
  }
  expect(outcomes.filter(({ outcome }) => outcome === "misread")).toEqual([]);
  const headed = outcomes.filter(({ hasHeader }) => hasHeader);
  expect(headed.filter(({ outcome }) => outcome === "right").length / headed.length).toBeGreaterThan(0.85);
});
