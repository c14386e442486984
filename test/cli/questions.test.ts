import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ask, offersOf } from "../../src/cli/reading/questions.ts";
import { issuesOf, read } from "../formats/support.ts";
import { CLI, keener } from "../support/cli.ts";
import { scratchFolder } from "../support/folder.ts";

const { folder: cwd, save } = scratchFolder();

test("without a terminal it stops with commands that a shell runs as they stand, and their layout serves again", () => {
  const file = save("it's $HOME.csv", "person,Art,Law\nann,5,5\nbob,1,9\n");
  const stopped = keener(["read", file, "--json", "--save-layout", "layout.json"], { cwd });
  expect(stopped).toMatchObject({ status: 2, stdout: "" });
  const [, command] = /for ratings.*\n +(keener .*)/.exec(stopped.stderr.split("To go on")[1]);
  const script = `keener() { "$NODE" "$CLI" "$@"; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  const followed = spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" });
  expect(JSON.parse(followed.stdout).people[1]).toEqual({ id: "bob", ratings: { Art: 1, Law: 9 } });
  expect(followed.stderr).toContain('the id in "person"; ratings in "Art" and "Law"');
  const next = keener(["read", save("next.csv", "person,Zoo,Art\ncy,2,1\n"), "--json", "--layout", "layout.json"], {
    cwd,
  });
  expect(JSON.parse(next.stdout).people).toEqual([{ id: "cy", ratings: { Zoo: 2, Art: 1 } }]);
});

test("a prompt puts a scale's words in order", async () => {
  const [issue] = await issuesOf(
    read('person,Art,Law,Zoo\nann,No,"Yes, please",Maybe\nbob,No,No,Maybe\ncy,Maybe,No,No\ndi,No,No,No'),
  );
  const replies = ["how much", "Yes", "Maybe", "no, it rules"];
  const choose = async (_, choices) => {
    const reply = replies.shift();
    return choices.find(({ label }) => label.startsWith(reply)).value;
  };
  expect(await ask(issue, undefined, false, { choose })).toEqual([
    { option: "scale", value: '"Yes, please",Maybe,No' },
    { option: "unacceptable", value: "No" },
  ]);
});

test("a few words are offered in every order, and a set of columns as it is", () => {
  const offered = (issue) => offersOf(issue).map(({ option, value }) => `${option} ${value}`);
  const words = { code: "unordered-words", option: "scale" };
  expect(offered({ ...words, choices: ["Ei", "Joo"] })).toEqual(["scale Ei,Joo", "scale Joo,Ei", "values items"]);
  expect(offered({ ...words, choices: [..."abcd"] })).toEqual(["values items"]);
  expect(offered({ code: "no-preferences", option: "choiceColumns", choices: ["C:E", "Nimi"] })).toEqual([
    "choiceColumns C:E",
  ]);
});
