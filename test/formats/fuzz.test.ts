import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { createFuzzer } from "./fuzz.ts";

test("any input gives a valid problem or a typed error", async () => {
  const fuzz = createFuzzer(fileURLToPath(new URL("../fixtures/forms", import.meta.url)));
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 0; seed < 1200; seed++) outcomes[await fuzz(seed)]++;
  // A fuzzer that only ever reached one of the two would prove little.
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
}, 120_000);
