import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { enrol } from "../../src/cli/ask/enrol.ts";
import { insertPerson } from "../../src/cli/ask/insert-person.ts";
import { openProblemFile } from "../../src/cli/ask/problem-file.ts";
import { oneLine } from "../../src/messages/text.ts";
import { keener } from "../support/cli.ts";

const ITEMS = ["Art", "Biology", "Chess", "Drama"];
const problem = (people = [], items = ITEMS) => JSON.stringify({ items, people });

let folder = "";
let file = "";
const people = () => JSON.parse(readFileSync(file, "utf8")).people;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "keener-ask-"));
  file = join(folder, "problem.json");
  writeFileSync(file, problem());
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
});

/** Replies in turn with the first choice whose label holds the text. A function among the replies is run. */
async function answer(replies, plan = {}, flags = {}) {
  const next = () => {
    while (typeof replies[0] === "function") replies.shift()();
    return replies.shift();
  };
  const pick = (choices, text) => choices.find(({ label }) => label.includes(text)).value;
  const prompts = {
    choose: async (_, choices) => pick(choices, next()),
    chooseSeveral: async (_, choices) => next().map((text) => pick(choices, text)),
    write: async (message, faultOf) => {
      const text = next();
      return faultOf(text) ? prompts.write(message, faultOf) : text;
    },
    say() {},
    finish() {},
  };
  await enrol(prompts, await openProblemFile(file, flags), { mode: "pairs", questions: 5, ...plan });
  expect(replies).toEqual([]);
}

describe("an interview", () => {
  test("offers only what has a seat and is open to the person", async () => {
    const items = [
      { id: "Art", capacity: 0 },
      "Chess",
      { id: "Drama", openTo: ["B"] },
      { id: "Law", openTo: ["a"] },
      "Maps",
    ];
    const roster = [{ id: "ada", tags: ["A"] }];
    writeFileSync(file, JSON.stringify({ items, people: [], roster, bans: [{ person: "ada", item: "Maps" }] }));
    // The ranking ends of itself only when nothing else is on offer.
    await answer(["ada", "Law", "Chess", "Save"]);
    expect(people()).toEqual([{ id: "ada", ranking: ["Law", "Chess"] }]);
  });

  test("ranks with ties, goes back across every step, and saves what stands", async () => {
    const detour = ["Drama", "Art", "The rest", "From Art", "Go back", "Go back", "Go back", "Go back"];
    await answer(["ada", ...detour, "Art", "Chess", "just as good", ["Drama"], "Biology", "up to Art", "Save"]);
    expect(people()).toEqual([
      {
        id: "ada",
        ranking: ["Art", ["Chess", "Drama"], "Biology"],
        answers: [{ more: ["Art", "Chess"], than: ["Chess", "Biology"] }],
      },
    ]);
  });

  test("takes a short list, and may stop at any question", async () => {
    await answer(["Drama", "Art", "Chess", "rather have nothing", "Stop here"], { id: "p", name: "Pat" });
    expect(people()).toEqual([{ id: "p", name: "Pat", ranking: ["Drama", "Art", "Chess"] }]);
  });

  test("offers to finish after the planned questions", async () => {
    await answer([...ITEMS, "Skip", "Answer more", "About the same", "Stop here"], { id: "p", questions: 1 });
    expect(people()[0].answers.map(Object.keys)).toEqual([["skip"], ["same"]]);
  });

  test("follows the paper's procedure, with ties", async () => {
    await answer([...ITEMS, "From Drama", "From Chess", "Several", ["From Biology", "From Drama"], "Save"], {
      id: "p",
      mode: "largest",
    });
    expect(people()[0].answers).toEqual([
      { more: ["Biology", "Drama"], than: ["Art", "Chess"] },
      { more: ["Art", "Chess"], than: ["Chess", "Drama"] },
      { more: ["Art", "Biology"], than: ["Biology", "Chess"] },
      {
        same: [
          ["Art", "Biology"],
          ["Chess", "Drama"],
        ],
      },
    ]);
  });

  test("shows a file's text without its control characters", () => {
    expect(oneLine("a\u001b[2J\n\u202eb")).toBe("a [2J b");
  });
});

describe("the file", () => {
  const other = { id: "other", ranking: ["Chess"] };
  const quickly = (meanwhile) => ["Art", "rather have nothing", meanwhile, "Save"];

  test("keeps every character that it held", async () => {
    const before =
      '\ufeff{"x": {"people": [1e400]}, "y": "people",\r\n "peo\\u0070le": [\r\n\t{"id": "]\\"", "ranking": []}';
    const after = '\r\n], "items": ["Art"], "z": [12345678901234567890]}';
    writeFileSync(file, before + after);
    await answer(["Art", "Save"], { id: "p" });
    expect(readFileSync(file, "utf8")).toBe(`${before},\r\n\t{"id":"p","ranking":["Art"]}${after}`);
    for (const empty of ["[]", "[ ]", "[\n]"]) {
      expect(JSON.parse(insertPerson(`{"people":${empty}}`, other))).toEqual({ people: [other] });
    }
  });

  test("keeps somebody who was added meanwhile, even under the same id", async () => {
    await answer(["other", ...quickly(() => writeFileSync(file, problem([other]))), "other", "me"]);
    expect(people()).toEqual([other, { id: "me", ranking: ["Art"] }]);
  });

  test("takes everybody when interviews end together, and stays a link if it was one", async () => {
    const link = join(folder, "link.json");
    symlinkSync(file, link);
    const opened = await Promise.all([file, link, file, link].map((name) => openProblemFile(name, {})));
    await Promise.all(opened.map((each, index) => each.add({ id: `p${index}`, ranking: [] })));
    expect(
      people()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(["p0", "p1", "p2", "p3"]);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(["link.json", "problem.json"]);
  });

  test("can be mended while the answers wait", async () => {
    const replies = [...quickly(() => writeFileSync(file, "{")), () => writeFileSync(file, problem()), "Try again"];
    await answer(replies, { id: "p" });
    expect(people()).toHaveLength(1);
  });

  test("is left alone, and the answers printed, when they no longer fit it", async () => {
    const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
    const changed = problem([other], ["Chess"]);
    const replies = [...quickly(() => writeFileSync(file, changed)), "Print my answers"];
    await expect(answer(replies, { id: "p" })).rejects.toThrow(/Nothing was saved/);
    expect(write).toHaveBeenCalledWith('{"id":"p","ranking":["Art"]}\n');
    expect(readFileSync(file, "utf8")).toBe(changed);
  });

  test("starts from a table of items", async () => {
    vi.spyOn(process.stderr, "write").mockReturnValue(true);
    rmSync(file);
    const items = join(folder, "items.csv");
    writeFileSync(items, "item,capacity,label\n007,2,Spying\n__proto__,1,Objects\n");
    await answer(["Objects", "Spying", "Save"], { id: "p" }, { items });
    expect(JSON.parse(readFileSync(file, "utf8"))).toMatchObject({
      items: [{ id: "007", capacity: 2 }, { id: "__proto__" }],
      people: [{ id: "p", ranking: ["__proto__", "007"] }],
    });
  });
});

test.each([
  [["problem.json"], /needs a terminal/],
  [["problem.json", "--id", "ada"], /"ada" has answered already/],
  [["new.json"], /no such file.*--items/],
  [["table.csv"], /only to JSON/],
  [["nowhere/new.json", "--items", "table.csv"], /no such folder/],
])("keener ask %j refuses before asking anything", (args, message) => {
  writeFileSync(file, problem([{ id: "ada", ranking: [] }]));
  writeFileSync(join(folder, "table.csv"), "item\nArt\n");
  const { status, stdout, stderr } = keener(["ask", ...args], { cwd: folder });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(readdirSync(folder).sort()).toEqual(["problem.json", "table.csv"]);
});
