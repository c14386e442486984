import stringWidth from "fast-string-width";
import { expect, test } from "vitest";
import { check } from "../../src/audit/audit.ts";
import { describeVerdict } from "../../src/messages/verdict.ts";
import { toAllocation } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { NO_LIMIT } from "../../src/problem/document.ts";
import { summariseResult } from "../../src/report/text/result.ts";
import { summariseVerdict } from "../../src/report/text/verdict.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { CONTEST, given, ranker, rater, seat } from "../support/documents.ts";

async function summaryOf(document, options = {}, more = {}) {
  const result = await allocate(document, options);
  return summariseResult(compile(document, result.seed), { ...result, ...more });
}

test("gives who got what, the counts, the assumptions, the verdict and the seed", async () => {
  const text = await summaryOf(CONTEST, { seed: "spring" });
  expect(text).toContain("  Person  Item  Choice\n  Ada     a     1st\n  Ben     b     2nd\n  Cleo    c     1st");
  expect(text).toMatch(/Placed 3 of 3 people\n {2}1st choice {2}2 {2}67% .*\n {2}2nd choice {2}1 {2}33%/);
  expect(text).toContain("each item has 1 seat");
  expect(text).toMatch(/Proved intensity-efficient: .*\n {2}Rule: efficient. Seed: spring$/);
});

test("tied items share a choice number", async () => {
  const document = { items: ["a", "b", "c"], people: [ranker("P", ["a", "b"], "c")], pins: given({ P: "c" }) };
  expect(await summaryOf(document)).toMatch(/P +c +2nd, pinned/);
});

test("at 1,000 people, all that matters is on the last screen", async () => {
  const items = Array.from({ length: 40 }, (_, index) => seat(`i${index}`, { capacity: 20 }));
  const people = Array.from({ length: 1000 }, (_, index) => ranker(`p${index}`, `i${index % 40}`));
  const lines = (await summaryOf({ items, people })).split("\n");
  expect(lines.filter((line) => line.endsWith("(no seat)"))).toHaveLength(200);
  expect(lines.slice(-24).join("\n")).toMatch(
    /Placed 800 of 1000.*25 people accept only i\d+, which has 20 seats.*Verdict/s,
  );
});

test("names short and heavily tied lists, unless the rule gives them nothing", async () => {
  const items = [..."abcd"];
  const usual = [..."PQR"].map((id) => ranker(id, ...items));
  const document = { items, people: [...usual, ranker("Shorty", "a"), ranker("Tia", "a", ["b", "c", "d"])] };
  expect(await summaryOf(document)).toMatch(/Short, .*: Shorty\.\n {2}Heavily tied, .*: Tia\./);
  expect(await summaryOf(document, { rule: "random-priority" })).not.toContain("Unusual");
});

test("tells of closed items, leftover seats, moves and a shortfall", async () => {
  const items = [...CONTEST.items.map((id) => seat(id)), seat("d"), seat("e", { capacity: 3, min: 2, mayClose: true })];
  const document = { ...CONTEST, items, roster: ["Ada", "Ben", "Cleo", { id: "s9", name: "Dev" }] };
  const previous = { ...(await allocate(CONTEST)), assignment: given({ Ada: "b", Ben: "a", Cleo: "gone" }) };
  const shortfall = { people: 0, moves: 1, score: 0.1234 };
  const text = await summaryOf(document, { previous, seatUnanswered: true }, { shortfall });
  expect(text).toMatch(/Dev \(s9\) +d +did not answer, leftover seat/);
  expect(text).toMatch(/Cleo +gone +c \(1st\)/);
  expect(text).toContain("1 item will not run: e.");
  expect(text).toContain("The verdict is worse than before.");
  expect(text).toContain("may move up to 1 fewer, or have a total score up to 0.13 higher");
  expect(text).toContain("after a late change, moving few people comes first");
});

test("shows the shares and the mechanism's steps", async () => {
  expect(await summaryOf(CONTEST, { rule: "probabilistic-serial" })).toMatch(/Ada +a 1\/2; b 1\/2/);
  const steps = await summaryOf(CONTEST, { rule: "priority-swap", order: ["Ben", "Ada", "Cleo"] });
  expect(steps).toMatch(/1\. +Ben +gives a to Ada, for b\n +2\. +Cleo +keeps c/);
});

test("users' text neither fakes a line nor bends the table", async () => {
  const ids = ["x\nVerdict\n  Fine", "山田太郎", "e\u0301\u202e\t\u2028", "👩‍🔬", "__proto__"];
  const document = { items: [seat("a\r\nb", { capacity: 5 })], people: ids.map((id) => ranker(id, "a\r\nb")) };
  const lines = (await summaryOf(document, { seed: "s\nVerdict" })).split("\n");
  expect(lines.filter((line) => /^\S/.test(line))).toEqual(["Allocation", "Placed 5 of 5 people", "Verdict"]);
  expect(new Set(lines.slice(2, 7).map((line) => stringWidth(line))).size).toBe(1);
});

test("a verdict's sentence claims just what is known", () => {
  const pairs = [
    ["yes", "yes"],
    ["yes", "no"],
    ["yes", "unknown"],
    ["no", "no"],
    ["unknown", "no"],
    ["unknown", "unknown"],
  ];
  for (const [paretoEfficient, intensityEfficient] of pairs) {
    const searches = { yes: ["found"], no: ["none", "undecided"], unknown: ["undecided"] }[intensityEfficient];
    for (const search of [undefined, ...searches]) {
      for (const [inversions, cutShort] of [[0], [2], [2, true]]) {
        const text = describeVerdict({ paretoEfficient, intensityEfficient, inversions, search, cutShort });
        expect(text).toMatch(/^[^.]*\.$/);
        expect(/proved/i.test(text)).toBe(intensityEfficient === "yes" || search === "none");
        expect(text.startsWith("Not decided")).toBe(intensityEfficient === "unknown");
        expect(text.includes("nobody can be made better off")).toBe(paretoEfficient === "yes");
        expect(text.includes("2 pairs")).toBe(inversions === 2);
        expect(text.includes("cut the search short")).toBe(Boolean(cutShort));
      }
    }
  }
});

function checkSummary(document, assignment, verdict) {
  const problem = compile(document);
  return summariseVerdict(problem, toAllocation(problem, assignment), verdict);
}

test("a check names the inversion and the changes that beat the allocation", async () => {
  const assignment = given({ Ada: "b", Ben: "a", Cleo: "c" });
  const verdict = await check(CONTEST, assignment);
  const text = checkSummary(CONTEST, assignment, verdict);
  expect(text).toContain("Ada wants a, over b, more than Ben, who holds it.");
  expect(text).toMatch(/Ada +b \(2nd\) +a \(1st\)\n +Ben +a \(1st\) +b \(2nd\)\n\n/);
  expect(text).not.toContain("fewer");
  expect(checkSummary(CONTEST, assignment, { ...verdict, betterPlacesFewer: 1 })).toContain("it places 1 person fewer");
});

test("a check says when both would rather swap", async () => {
  const document = { items: ["a", "b"], people: [rater("P", { a: 2, b: 1 }), rater("Q", { a: 1, b: 2 })] };
  const assignment = given({ P: "b", Q: "a" });
  const text = checkSummary(document, assignment, await check(document, assignment));
  expect(text).toMatch(/leave nobody worse off.*would both rather swap.*Not efficient/s);
});

test("a group without a limit is shown to have none", async () => {
  const items = [seat("a", { groups: { Ng: 1 } }), seat("b", { groups: { Oz: 1 } })];
  const groups = [
    { id: "Ng", capacity: NO_LIMIT },
    { id: "Oz", capacity: 2 },
  ];
  const text = await summaryOf({ items, groups, people: [ranker("Ada", "a", "b")] });
  expect(text).toContain("Group  Load  Limit\n  Ng        1   none\n  Oz        0      2");
});
