import { expect, test, vi } from "vitest";
import { makeDraft } from "../../src/round/draft/make.ts";
import { NO_TRIAL, tryPin, withChoices } from "../../src/round/draft/trial.ts";
import * as rules from "../../src/rules/allocate.ts";

const PROBLEM = {
  items: ["a", "b"].map((id) => ({ id, capacity: 1 })),
  people: ["p", "q", "r"].map((id) => ({ id, ranking: ["a", "b"] })),
};

test("a draft that is not proved to place the most says so first, and can be searched longer", async () => {
  const proved = await makeDraft(PROBLEM, { compare: false });
  expect(proved.draft).not.toHaveProperty("gaveUp");
  // No problem that is quick to solve leaves the solver short of a proof.
  vi.spyOn(rules, "allocateCompiled").mockResolvedValueOnce({
    ...proved.result,
    shortfall: { people: 1, moves: 0, score: 0 },
  });
  expect((await makeDraft(PROBLEM, { compare: false })).draft).toMatchObject({
    verdict: expect.stringMatching(/^It is not proved that the most people are placed.*A longer search/),
    mayPlaceMore: 1,
    gaveUp: true,
  });
  const longer = await makeDraft(withChoices(PROBLEM, { trial: { ...NO_TRIAL, effort: 10 } }), { compare: false });
  expect(longer.result.effort).toBe(10);
});

test("a trial holds only where it departs from the problem's own pins", () => {
  const pins = [{ person: "p", item: "a" }];
  const lifted = tryPin(NO_TRIAL, pins, "p", null);
  const moved = tryPin(lifted, pins, "q", "a");
  expect(withChoices({ ...PROBLEM, pins }, { trial: moved }).pins).toEqual([{ person: "q", item: "a" }]);
  expect(tryPin(tryPin(moved, pins, "q", null), pins, "p", "a")).toEqual(NO_TRIAL);
});
