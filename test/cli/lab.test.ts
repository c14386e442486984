import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { simulate } from "../../src/lab/simulation/simulate.ts";
import { keener } from "../support/cli.ts";
import { scratchFolder } from "../support/folder.ts";
import { keenerInline } from "../support/inline-cli.ts";
import { LONG } from "../support/scale.ts";

const { folder: cwd, save } = scratchFolder();

const lab = (line) => keener(["lab", ...line.split(" ")], { cwd });
const labInline = (line) => keenerInline(["lab", ...line.split(" ")], { cwd });
const read = (name) => readFileSync(join(cwd, name), "utf8");

test("generate prints the library's profile", async () => {
  const { stdout } = await labInline("generate --size 4x3 --model mallows --seed x --capacity 2");
  expect(JSON.parse(stdout)).toEqual(
    generateProfile({ people: 4, items: 3, model: "mallows", seed: "x", capacity: 2 }),
  );
});

test("census prints its counts as numbers, or in words", () => {
  expect(JSON.parse(lab("census 3 --json").stdout)).toMatchObject({ profiles: 1728, withoutEfficient: 0 });
  expect(lab("census --model shared").stdout).toContain("626 of all 65,536");
});

test("workers and shards change no figure, and the files are written", LONG, async () => {
  save("profile.json", (await labInline("generate --size 30x6 --model correlated")).stdout);
  const study = "simulate profile.json --size 10x4 --profiles 6 --questions 0,all --rules borda,efficient";
  const { stdout } = lab(`${study} --workers 3 --json`);
  const options = { people: 10, items: 4, profiles: 6, questions: [0, "all"], rules: ["borda", "efficient"] };
  const report = await simulate({ ...options, document: JSON.parse(read("profile.json")) });
  expect(JSON.parse(stdout)).toEqual(report);

  for (const index of [1, 2]) save(`${index}.json`, lab(`${study} --workers ${index} --shard ${index}/2`).stdout);
  expect((await labInline("merge 2.json 1.json --json --csv out.csv --chart out.svg")).stdout).toBe(stdout);
  expect(read("out.csv")).toContain(`all,,,efficient,${report.scenarios[1].rules[1].gain},`);
  expect(read("out.svg")).toContain("Rankings alone");
  expect((await labInline("merge 1.json 2.json --csv 2.json")).stderr).toContain("would overwrite one of the inputs");
  expect(await labInline("merge 1.json")).toMatchObject({ status: 2, stderr: "1 shard is missing of 2: 2.\n" });
});

test("manipulate says how it searched, and shows a report that pays", () => {
  const { stdout } = lab("manipulate --model shared --profiles 1 --rules priority-swap --exaggerating none");
  expect(stdout).toMatch(/priority-swap +exhaustive/);
  expect(stdout).toMatch(/Under priority-swap, "\d" goes from/);
});

test.each([
  ["simulate --size big", /people by items/],
  ["simulate --items 8", /use --size/],
  ["simulate --chart rules.png", /must end in .svg/],
  ["census 5 --shard 0/4", /i from 1 to n/],
  ["simulate --shard 1/2 --csv out.csv", /cannot be used with/],
  ["simulate --intensities none --rules utilitarian --workers 2", /utilitarian/],
])("%s is refused", (line, message) => {
  expect(lab(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
