import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/read-problem.ts";
import { simulate } from "../../src/lab/simulation/simulate.ts";
import { dataPath, describeWithData } from "../support/data.ts";

describeWithData("welfare on real ratings", () => {
  test.each(["ratings-120x8.csv", "ratings-1200x40.csv"])("on %s, efficient gains at least 0.95", async (name) => {
    const bytes = readFileSync(dataPath("jester", name));
    const { document } = await readProblem({ name, bytes }, { values: "ratings" });
    const report = await simulate({ document, rules: ["borda", "positional", "efficient"] });
    const [borda, positional, efficient] = report.scenarios[0].rules;
    expect(efficient.gain).toBeGreaterThanOrEqual(0.95);
    expect(efficient.inversions).toBe(0);
    expect(positional.gain).toBeGreaterThan(borda.gain);
  });
});
