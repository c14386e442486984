import { expect, test } from "vitest";
import * as keener from "../src/index.ts";

const document = { items: ["a"], people: [{ id: "p", ranking: ["a"] }] };
const assignment = [{ person: "p", item: "a" }];

const source = { name: "result.json", bytes: new TextEncoder().encode(JSON.stringify(assignment)) };

test.each([
  ["allocate", [document, "borda"], 'must be an object, such as { rule: … }, not the text "borda"'],
  ["allocate", [document, { Seed: "autumn" }], 'no option "Seed". Did you mean "seed"?'],
  ["allocate", [document, { signal: new AbortController() }], "signal must be an AbortSignal"],
  [
    "check",
    [document, assignment, { timeLimit: 3 }],
    "The options are effort, signal, finishEarly, onProgress and keep.",
  ],
  ["census", [5, 100], "must be an object"],
  ["census", [3, { runner: 2 }], "runner must be { width, run(job) }"],
  ["simulate", [{ rule: ["borda"] }], 'Did you mean "rules"?'],
  ["manipulate", [{ size: "3x3" }], 'no option "size"'],
  ["generateProfile", [null], "must be an object"],
  ["countRelations", [4, true], "must be an object"],
  ["recomputePaper", ["seed"], "must be an object"],
  ["runShard", [{ study: "census", people: 3 }, "1/2"], "such as { index: … }"],
  [
    "runShard",
    [
      { study: "census", people: 5, sample: 9 },
      { index: 1, count: 2 },
    ],
    'Did you mean "samples"?',
  ],
  ["sampleRelations", [4, 1, "autumn"], "such as { seed: … }"],
  ["readAllocation", ["result.csv", document], "Give its text, a File, a Blob, or { name, bytes }"],
  ["readAllocation", [source, {}], '"items" must be a list'],
  ["readAllocation", [source, document, { strict: true }], 'no option "strict"'],
  ["writeProblem", [document, "soc"], '"json" and "preflib", not the text "soc"'],
  ["writeProblem", [document, "preflib", "votes"], "such as { title: … }"],
  ["writeResult", [document, { assignment, notes: [] }, "html"], 'not the text "html"'],
  ["writeResult", [document, assignment, "csv"], "what allocate resolves to"],
  ["runJob", [undefined], "A job must be"],
  ["dominanceGraph", [document], "what enumerate resolves to"],
  ["simulationChart", [{}], "what simulate resolves to"],
  ["answerTo", [undefined, "first"], "A question is"],
])("%s refuses a malformed request (%#)", async (name, given, words) => {
  const error = await (async () => Reflect.get(keener, name)(...given))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(keener.InputError);
  expect(error.message).toContain(words);
});

test("an option left undefined is as if absent", async () => {
  expect((await keener.allocate(document, { seed: undefined, other: undefined })).assignment).toEqual(assignment);
});
