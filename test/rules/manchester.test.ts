import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/read-problem.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { dataPath, describeWithData } from "../support/data.ts";

const source = (name) => ({ name, bytes: readFileSync(dataPath("manchester", name)) });

/** The number placed and the Borda total of each of the two tiers. */
function totalsOf({ people, roster }, { assignment }) {
  const totals = [0, 0, 0, 0];
  for (const [row, { id, ranking, priority }] of people.entries()) {
    const tier = (priority ?? roster.find((entry) => entry.id === id).priority) - 1;
    const level = ranking.indexOf(assignment[row].item);
    if (level < 0) continue;
    totals[tier]++;
    totals[2 + tier] += ranking.length === 1 ? 1 : 1 - level / (ranking.length - 1);
  }
  return totals;
}

// The totals are those of an integer program that was solved apart from keener.
describeWithData("a term at Manchester", () => {
  test.each([
    ["priority alone", (item) => ({ ...item, openTo: undefined }), [15, 290, 15, 217]],
    ["eligibility", (item) => item, [5, 130, 2.5, 91.75]],
  ])("with %s", async (_, change, totals) => {
    const sides = Object.fromEntries(["items", "groups", "roster"].map((kind) => [kind, source(`${kind}.csv`)]));
    const read = (await readProblem(source("choices.csv"), sides)).document;
    const document = { ...read, items: read.items.map(change) };
    expect(totalsOf(document, await allocate(document, { rule: "borda" }))).toEqual(totals);
    const efficient = await allocate(document);
    expect(efficient).toMatchObject({ search: "found", paretoEfficient: "yes", inversions: 0 });
    expect(totalsOf(document, efficient).slice(0, 2)).toEqual(totals.slice(0, 2));
  });
});
