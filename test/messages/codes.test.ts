import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { allocate } from "../../src/index.ts";
import { CATALOGUES, wordedFor } from "../../src/messages/all.ts";
import { COMMAND } from "../../src/messages/faces.ts";
import { labIssue } from "../../src/messages/issues/lab.ts";

const src = new URL("../../src/", import.meta.url);
const sources = readdirSync(src, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.tsx?$/.test(path) && !path.startsWith("cli/"))
  .map((path) => ({ path, text: readFileSync(new URL(path, src), "utf8") }));
const pathsWith = (pattern) => sources.filter(({ text }) => pattern.test(text)).map(({ path }) => path);

test("no code is used twice, and every catalogue is listed", async () => {
  const codes = CATALOGUES.flatMap(Object.keys);
  expect(codes.filter((code, place) => codes.indexOf(code) < place)).toEqual([]);
  for (const path of pathsWith(/__PURE__ \*\/ messagesOf\(/)) {
    const exported = Object.values(await import(new URL(path, src).pathname));
    expect(
      exported.filter((each) => CATALOGUES.includes(each)),
      path,
    ).not.toEqual([]);
  }
});

test("below the command, no issue is made from a bare sentence", () => {
  expect(pathsWith(/new (Input|Constraint|Keener)Error\(\s*["'`]/)).toEqual([]);
  // A broken axiom is a finding, not an issue.
  expect(pathsWith(/\bmessage: ["'`]/)).toEqual(["intensity/theory/axioms.ts"]);
});

test("below the command, a flag is named only in the command that reproduces a result", () => {
  expect(pathsWith(/["`]--[a-z]+|[a-z] --[a-z][a-z-]+[ .,`"]/)).toEqual(["report/reproduce.ts"]);
});

test("an issue has its facts as fields, and each face words it", async () => {
  const { issues } = await allocate({ items: ["maps"], people: [{ id: "P", ranking: ["mapz"] }] }).catch(
    (error) => error,
  );
  expect(issues).toMatchObject([{ code: "unknown-item", person: "P", item: "mapz", suggestion: "maps" }]);
  const issue = labIssue("shard-incomplete", {});
  expect([issue.message, wordedFor(COMMAND, issue).message].map((text) => text.includes("--shard"))).toEqual([
    false,
    true,
  ]);
  expect(wordedFor(COMMAND, { message: "As it was stored." })).toEqual({ message: "As it was stored." });
});
