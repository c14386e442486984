// Files that releases have written. Every later version must open them, so they are never edited.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { keener } from "./support/cli.ts";

const cwd = new URL("fixtures/stored/", import.meta.url);
const stored = (name) => JSON.parse(readFileSync(new URL(name, cwd), "utf8"));
const json = (...args) => JSON.parse(keener([...args, "--json"], { cwd }).stdout);

test("a version 1 problem opens whole", () => {
  expect(json("read", "problem-1.json")).toEqual(stored("problem-1.json"));
  expect(json("allocate", "problem-1.json")).toMatchObject({
    seed: "kept",
    search: "found",
    digest: stored("result-1.json").digest,
  });
});

test.each(["json", "csv", "xlsx"])("a version 1 result in %s can be checked, explained and built on", (extension) => {
  const result = `result-1.${extension}`;
  expect(json("check", "problem-1.json", result)).toEqual({
    paretoEfficient: "yes",
    intensityEfficient: "yes",
    inversions: 0,
  });
  expect(json("explain", "problem-1.json", result, "p3").missed).toHaveLength(1);
  expect(json("allocate", "problem-1.json", "--previous", result)).toMatchObject({
    assignment: stored("result-1.json").assignment,
    changes: { moves: [] },
  });
});
