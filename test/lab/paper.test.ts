import { beforeAll, describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { caseOf, verified } from "../../src/lab/paper/cases.ts";
import { recomputePaper } from "../../src/lab/paper/recompute.ts";
import { countRelations, listRelations, sampleRelations } from "../../src/lab/paper/strict-relations.ts";
import { bruteForce } from "../support/brute-force.ts";
import { caseNamed } from "../support/cases.ts";
import { LONG } from "../support/scale.ts";

describe("recomputing the paper", LONG, () => {
  let claims = [];
  beforeAll(async () => {
    ({ claims } = await recomputePaper({ seed: "test" }));
  });

  test("finds against Proposition 3 and Theorem 3 alone", () => {
    const doubted = claims.filter(({ verdict }) => verdict !== "holds");
    expect(doubted.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual([
      "Proposition 3 fails",
      "Theorem 3 fails",
    ]);
  });

  test("reaches the known figures", () => {
    expect(Object.fromEntries(claims.map(({ name, figures }) => [name, figures]))).toMatchObject({
      "Table 1": { relations: [12, 384, 92_160], perRanking: [2, 16, 768, 292_864] },
      "Table 1, utility differences": { relations: [12, 240, 13_680], perRanking: [2, 10, 114, 2608] },
      "Theorem 1": { profiles: [1728, 65_536], withoutEfficient: [0, 626] },
      "Proposition 3": { notBorda: 36, notParetoEfficient: 0 },
      "Proposition 5": { twoWayQuestions: [9.6, 18.2, 30] },
      "Proposition 6": { runs: [10_368, 3000], failures: 0, notParetoEfficient: 72 },
    });
  });

  test("gives examples that brute force bears out", () => {
    const examples = claims.flatMap(({ counterexamples }) => counterexamples);
    expect(examples).toHaveLength(9);
    for (const { problem, paretoEfficient, intensityEfficient, positional, borda } of examples) {
      const twin = bruteForce(problem);
      const sets = [twin.paretoEfficient, twin.intensityEfficient(), twin.best("positional"), twin.best("borda")];
      const spelt = sets.map((set) => set.map((x) => x.join("")).sort());
      expect([paretoEfficient, intensityEfficient, positional, borda]).toEqual(spelt);
    }
  });

  test("will not print an example that the audit disputes", async () => {
    const found = caseOf(caseNamed("two-want-the-same").problem);
    await expect(verified({ ...found, intensityEfficient: [] }, "")).rejects.toThrow(/differ on abc/);
  });
});

describe("strict relations as documents", () => {
  test("are counted, listed and sampled alike", async () => {
    const listed = (await listRelations(4)).map((relation) => JSON.stringify(relation));
    expect(await countRelations(4)).toEqual({ items: 4, perRanking: String(listed.length), total: "384" });
    expect(new Set(sampleRelations(4, 500).map((relation) => JSON.stringify(relation)))).toEqual(new Set(listed));
  });

  test("can be cancelled while they are tested for utilities", async () => {
    const controller = new AbortController();
    const counting = countRelations(6, { representable: true, signal: controller.signal });
    setTimeout(() => controller.abort(new Error("enough")));
    await expect(counting).rejects.toThrow("enough");
  });

  test("are refused where they are too many", async () => {
    await expect(listRelations(7)).rejects.toThrow(/from 1 to 6, not 7/);
    expect(() => sampleRelations(100, 1e6)).toThrow(InputError);
  });
});
