import { expect, test } from "vitest";
import { outcomeOf } from "./generated/sweep.ts";

test("no known problem is misread in a random layout, and few need a question", async () => {
  const outcomes = [];
  for (let seed = 0; seed < 100 * Number(process.env.KEENER_TEST_SCALE ?? 1); seed++) {
    outcomes.push(await outcomeOf(seed, false));
  }
  expect(outcomes.filter(({ outcome }) => outcome === "misread")).toEqual([]);
  const headed = outcomes.filter(({ hasHeader }) => hasHeader);
  expect(headed.filter(({ outcome }) => outcome === "right").length / headed.length).toBeGreaterThan(0.85);
}, 300_000);
