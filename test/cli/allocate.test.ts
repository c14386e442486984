import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { allocate } from "../../dist/index.js";
import { caseNamed } from "../support/cases.ts";
import { CLI, keener } from "../support/cli.ts";
import { scratchFolder } from "../support/folder.ts";
import { randomProblem, STRICT } from "../support/generate.ts";
import { keenerInline } from "../support/inline-cli.ts";
import { LONG } from "../support/scale.ts";

const { folder: cwd, save } = scratchFolder();

const run = (...args) => keenerInline(args, { cwd });

const { problem } = caseNamed("two-want-the-same");
const file = save("problem.json", problem);

test("the README's example prints what the README shows", () => {
  const readme = readFileSync("README.md", "utf8");
  const [, args] = readme.match(/^npm start -- (allocate .*)$/m);
  const { status, stdout } = keener(args.split(" "));
  expect(status).toBe(0);
  expect(readme).toContain(stdout.slice(0, stdout.indexOf("\n\n")));
});

test("--json prints the library's result and nothing else", async () => {
  const { stdout } = await run("allocate", file, "--json", "--rule", "positional", "--seed", "007");
  expect(JSON.parse(stdout)).toEqual(await allocate(problem, { rule: "positional", seed: "007" }));
});

test.each(["csv", "tsv", "xlsx", "json"])("check accepts a result saved as %s", async (extension) => {
  expect((await run("allocate", file, "--out", `result.${extension}`)).status).toBe(0);
  expect(JSON.parse((await run("check", file, `result.${extension}`, "--json")).stdout)).toEqual({
    paretoEfficient: "yes",
    intensityEfficient: "yes",
    inversions: 0,
  });
});

test("a bad verdict is exit 0, and a broken constraint exit 3", async () => {
  const beaten = await run("check", file, save("beaten.csv", "person,item\n1,b\n2,a\n3,c\n"), "--json");
  expect([beaten.status, JSON.parse(beaten.stdout).intensityEfficient]).toEqual([0, "no"]);
  expect(keener(["check", file, save("crowded.csv", "person,item\n1,a\n2,a\n3,c\n")], { cwd }).status).toBe(3);
  const clash = await run("allocate", file, "--pins", save("pins.csv", "person,item\n1,a\n2,a\n"));
  expect(clash).toMatchObject({
    status: 3,
    stdout: "",
    stderr: expect.stringMatching(/"1" is pinned.*\n"2" is pinned/),
  });
});

test("read shows what was understood, and its document allocates as the file does", async () => {
  const table = save("choices.csv", "person,choice 1,choice 2\n007,a,b\nQ,a,\n");
  expect((await run("read", table)).stdout).toMatch(/007 +ranking +a > b\n +Q +ranking +a\n/);
  const document = save("read.json", (await run("read", table, "--json")).stdout);
  const fromTable = JSON.parse((await run("allocate", table, "--json")).stdout);
  const fromDocument = JSON.parse((await run("allocate", document, "--json")).stdout);
  expect({ ...fromDocument, notes: [] }).toEqual({ ...fromTable, notes: [] });
});

test.each([
  [["allocate", "missing.csv"], /missing.csv: It cannot be read/],
  [["allocate", "."], /folder/],
  [["allocate", save("empty.csv", "")], /empty.csv.*empty/],
  [["allocate", file, "--rule", "bord"], /Did you mean "borda"/],
  [["allocate", file, "--effort", "lots"], /must be a number/],
  [["allocate", file, "--out", "result.doc"], /result.doc/],
  [["allocate", file, "--out", "nowhere/result.csv"], /cannot be written/],
  [["allocate", file, "--out", file], /would overwrite/],
  [["allocate"], /missing required argument/],
  [["alocate"], /Did you mean allocate/],
])("%j is exit 2 with its cause and no stack trace", async (args, cause) => {
  const { status, stdout, stderr } = await run(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a failed run leaves an existing output file as it was", async () => {
  save("kept.csv", "precious");
  expect((await run("allocate", file, "--rule", "utilitarian", "--out", "kept.csv")).status).toBe(2);
  expect(readFileSync(join(cwd, "kept.csv"), "utf8")).toBe("precious");
  expect(readdirSync(cwd).filter((name) => name.endsWith(".part"))).toEqual([]);
});

test("control characters in ids never reach the terminal", async () => {
  const hostile = save("hostile.json", {
    items: ["a\u001b[2J"],
    people: [{ id: "P\u009b\u202e", ranking: ["a\u001b[2J"] }],
  });
  for (const args of [["allocate"], ["allocate", "--json"], ["read"]]) {
    expect((await run(...args, hostile)).stdout).toMatch(/^[^\p{Cc}\u202e]+(\n+[^\p{Cc}\u202e]+)*\n$/u);
  }
  expect(JSON.parse((await run("allocate", hostile, "--json")).stdout).assignment).toEqual([
    { person: "P\u009b\u202e", item: "a\u001b[2J" },
  ]);
});

describe("it ends quietly", LONG, () => {
  function start(...args) {
    const child = spawn(process.execPath, [CLI, ...args], { cwd });
    let stderr = "";
    child.stderr.on("data", (text) => {
      stderr += text;
    });
    return { child, ended: once(child, "close").then(([status, signal]) => ({ status, signal, stderr })) };
  }

  test("on a closed pipe", async () => {
    const { child, ended } = start(
      "allocate",
      save("long.json", randomProblem(0, { people: 9000, items: 3 })),
      "--json",
    );
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ended).toEqual({ status: 0, signal: null, stderr: "" });
  });

  test("on Ctrl-C in a long search, which shows its progress", async () => {
    const hard = randomProblem(0, { ...STRICT, alike: true, people: 300, items: 14 });
    const { child, ended } = start(
      "allocate",
      save("hard.json", { ...hard, items: hard.items.map(({ id }) => id) }),
      "--effort",
      "100",
    );
    child.stderr.once("data", () => child.kill("SIGINT"));
    expect(await ended).toMatchObject({
      signal: "SIGINT",
      stderr: expect.stringMatching(/^(.*of the effort allowed\)\n)+$/),
    });
  });
});
