import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { keener } from "../support/cli.ts";
import { CONTEST } from "../support/documents.ts";
import { scratchFolder } from "../support/folder.ts";

const { folder, save } = scratchFolder();
cpSync("examples", join(folder, "examples"), { recursive: true });

const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));

/** Runs a page's commands, and holds the output that it shows to that of the command before. Returns their statuses. */
function follow(page, cwd) {
  const statuses = [];
  let output = "";
  for (const [, language, block] of readFileSync(page, "utf8").matchAll(/```(sh|text)\n(.*?)\n```/gs)) {
    if (language === "text") {
      for (const part of block.split(/\n *…\n/)) expect(output).toContain(part);
      continue;
    }
    for (const line of block.replaceAll("\\\n", "").split("\n")) {
      const { status, stdout, stderr } = keener(wordsOf(line).slice(1), { cwd });
      statuses.push(status);
      output = stderr + stdout;
    }
  }
  return statuses;
}

test("the tutorial runs as it is written", () => {
  const cwd = join(folder, "examples", "term");
  expect(follow("docs/tutorial.md", cwd)).toEqual([2, 0, 0, 0, 0, 0]);
  const report = readFileSync(join(cwd, "report.html"), "utf8");
  expect(report).toContain("<h1>Autumn projects</h1>");
  expect(report).toContain("--seed autumn --previous PREVIOUS --seat-unanswered");
});

test("the page on appeals runs as it is written", () => {
  expect(follow("docs/appeals.md", folder)).toEqual([0, 0, 0, 0, 0]);
});

test("a result is refused when a flag that made it is forgotten, and a person is found by name", () => {
  const run = (line) => keener(wordsOf(line), { cwd: folder });
  const people = CONTEST.people.with(0, { ...CONTEST.people[0], name: "Ada Mensah" });
  save("contest.json", { ...CONTEST, people });
  save("pins.csv", "person,item\nBen,a\n");
  run("allocate contest.json --pins pins.csv --out pinned.json");

  const { missed } = JSON.parse(run('explain contest.json pinned.json "ada mensah" --pins pins.csv --json').stdout);
  expect(missed[0].reasons.map(({ kind }) => kind)).toEqual(["pinned"]);
  for (const line of ["explain contest.json pinned.json Ada", "report contest.json pinned.json --out stale.html"]) {
    expect(run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("same flags") });
  }
  expect(existsSync(join(folder, "stale.html"))).toBe(false);
});

test("a comparison is taken away as CSV and LaTeX", () => {
  const line = "compare examples/seminars.csv --values ratings --rules borda --seed s --json --csv c.csv --latex c.tex";
  const [borda] = JSON.parse(keener(wordsOf(line), { cwd: folder }).stdout).rules;
  const [header, row] = readFileSync(join(folder, "c.csv"), "utf8")
    .split("\n")
    .map((text) => text.split(","));
  expect(Object.fromEntries(header.map((name, at) => [name, row[at]]))).toMatchObject({
    rule: "borda",
    placed: "8",
    "mean rating": String(borda.meanRating),
    "choice 1": String(borda.choices[0]),
  });
  expect(readFileSync(join(folder, "c.tex"), "utf8")).toContain(`borda & 8 & ${borda.choices[0]} & `);
});
