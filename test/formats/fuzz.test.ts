import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scaled } from "../support/scale.ts";
import { createFuzzer } from "./fuzz.ts";

test("any input gives a valid problem or a typed error", async () => {
  const fuzz = createFuzzer(fileURLToPath(new URL("../fixtures/forms", import.meta.url)));
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 0; seed < scaled(120); seed++) outcomes[await fuzz(seed)]++;
  // A fuzzer that only ever reached one of the two would prove little.
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(scaled(20));
});
