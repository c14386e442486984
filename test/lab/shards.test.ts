import { describe, expect, test } from "vitest";
import { range } from "../../src/base/integers.ts";
import { createRandom } from "../../src/base/random.ts";
import { runJob, runStudy } from "../../src/lab/jobs.ts";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { mergeShards, runShard } from "../../src/lab/shards.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

const shardsOf = (request, count) =>
  Promise.all(range(count).map(async (index) => throughJson(await runShard(request, { index: index + 1, count }))));

describe.each([
  { study: "census", people: 3 },
  { study: "census", people: 4, model: "shared", samples: 130 },
  { study: "simulate", people: 8, items: 4, profiles: 7, questions: [1], answering: 0.5 },
  { study: "manipulate", people: 40, items: 3, profiles: 1, lotteries: 1, rules: ["borda"], exaggerating: [0.5] },
])("$study", (request) => {
  test("gives the same figures when jobs end out of order", async () => {
    const random = createRandom("delays");
    async function run(job) {
      await new Promise((resume) => setTimeout(resume, random.below(5)));
      return structuredClone(await runJob(structuredClone(job)));
    }
    expect(await runStudy({ ...request, runner: { width: 4, run } })).toEqual(await runStudy(request));
  });

  test.each([1, 3, 11])("gives the same figures from %i shards", async (count) => {
    const merged = mergeShards((await shardsOf(request, count)).reverse());
    expect(JSON.stringify(merged)).toBe(JSON.stringify(await runStudy(request)));
  });
});

test("merging refuses shards that are missing, repeated, changed or from another study", async () => {
  const request = { study: "simulate", document: generateProfile(), profiles: 3 };
  const [first, second, third] = await shardsOf(request, 3);
  const other = async (change, count = 3) => (await shardsOf({ ...request, ...change }, count))[1];
  const refusals = [
    [[], /no shards/],
    [[second], /2 shards are missing of 3: 1 and 3/],
    [[first, second, third, second], /shards\[3\]: It repeats shard 2/],
    [[first, await other({ seed: "2" }), third], /differs from shards\[0\] in its seed/],
    [[first, await other({ document: generateProfile({ seed: "2" }) }), third], /in its source/],
    [[first, await other({}, 2), third], /in its number of shards/],
    [[first, { ...second, parts: [] }, third], /has been changed/],
    [[first, { ...second, keener: "0.0.1" }, third], /made by keener 0.0.1/],
    [[null, 7, await runStudy(request)], /(not a whole shard.*){3}/s],
  ];
  for (const [shards, message] of refusals) expect(() => mergeShards(shards)).toThrow(message);
  await expect(runShard(request, { index: 0, count: 3 })).rejects.toThrow(/from 1 to 3, not 0/);
});

test("progress rises to the end", async () => {
  const seen = [];
  await runStudy({ study: "simulate", people: 3, profiles: 4, onProgress: ({ spent }) => seen.push(spent) });
  expect(seen).toEqual([0.25, 0.5, 0.75, 1]);
});

test("a signal stops a study, even while its runner is busy", async () => {
  const midway = new AbortController();
  const onProgress = () => midway.abort(new Error("enough"));
  await expect(runStudy({ study: "census", people: 4, signal: midway.signal, onProgress })).rejects.toThrow("enough");
  const runner = { width: 2, run: () => new Promise(() => {}) };
  await expect(runStudy({ study: "census", people: 3, signal: AbortSignal.timeout(20), runner })).rejects.toThrow(
    /timeout/,
  );
});

test("after a failure no more jobs are handed out", async () => {
  let jobs = 0;
  const run = async (job) => (jobs++ === 1 ? Promise.reject(new Error("lost")) : runJob(job));
  await expect(runStudy({ study: "simulate", people: 3, runner: { width: 2, run } })).rejects.toThrow("lost");
  await new Promise((resume) => setTimeout(resume, 50));
  expect(jobs).toBeLessThan(4);
});
