import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { createExplainer, explain, summariseExplanation } from "../../src/explain/explain.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { CONTEST, given, ranker, rater, seat } from "../support/documents.ts";

const kindsFor = async (document, result, person) =>
  (await explain(document, result, person)).missed.map(({ reasons }) => reasons.map(({ kind }) => kind));

test("says that the holder wanted it more, and that both said so", async () => {
  const text = summariseExplanation(await explain(CONTEST, await allocate(CONTEST), "Ben"));
  expect(text).toContain("You got b, your 2nd choice.\n\nWhy not a, your 1st choice?");
  expect(text).toContain(
    "The person who has it wanted it, over b, more than you did. This rests on what you and they stated.",
  );
  expect(text).not.toMatch(/Ada|Cleo/);
});

test("a few answers are an inference, on the holder's side too", async () => {
  const answers = [{ more: ["a", "b"], than: ["b", "c"] }];
  const document = { ...CONTEST, people: CONTEST.people.with(0, { ...ranker("Ada", "a", "b", "c"), answers }) };
  const [reason] = (await explain(document, await allocate(document), "Ben")).missed[0].reasons;
  expect(reason).toMatchObject({ kind: "wanted-more", basis: { yours: "stated", theirs: "inferred" } });
  expect(reason.text).toContain("for them we inferred it");
});

test("under borda the reason is the lottery, and the keener person is told that they were", async () => {
  const results = await Promise.all([..."123456"].map((seed) => allocate(CONTEST, { rule: "borda", seed })));
  const lost = results.find(({ assignment }) => assignment[0].item === "b");
  expect(await kindsFor(CONTEST, lost, "Ada")).toEqual([["lottery", "you-wanted-more"]]);
});

test("a holder who accepts nothing else is not said to want it more", async () => {
  const document = { items: ["a", "b"], people: [ranker("P", "a"), ranker("Q", "a", "b")] };
  expect(await kindsFor(document, await allocate(document), "Q")).toEqual([["no-seat-for-holder"]]);
});

test("equals lose a lottery, even when they fall back on different items", async () => {
  const document = { items: ["a", "b", "c"], people: [ranker("P", "a", "b"), ranker("Q", "a", "c")] };
  const result = await allocate(document);
  const loser = result.assignment.find(({ item }) => item !== "a").person;
  expect(await kindsFor(document, result, loser)).toEqual([["lottery"]]);
});

test("an unplaced person hears why there was no room, and why it went to another", async () => {
  const document = { items: [seat("a")], people: [ranker("P", "a"), ranker("Q", "a")] };
  const result = await allocate(document);
  const loser = result.assignment.find(({ item }) => item === null).person;
  expect(await kindsFor(document, result, loser)).toEqual([["no-seat-for-holder", "lottery"]]);
});

test("each kind of holder gets its own reason", async () => {
  const people = [
    ...CONTEST.people.slice(0, 2),
    ranker("Dev", "a", "b", "c"),
    ranker("Elif", "a"),
    ranker("Finn", "c"),
  ];
  const document = { items: [seat("a", { capacity: 4 }), "b", "c"], people, pins: given({ Finn: "a" }) };
  const { missed } = await explain(document, given({ Ada: "a", Ben: "a", Dev: "b", Elif: "a", Finn: "a" }), "Dev");
  expect(missed[0].reasons.map(({ kind, holders }) => [kind, holders])).toEqual([
    ["pinned", 1],
    ["no-exchange", 1],
    ["wanted-more", 1],
    ["you-wanted-more", 1],
  ]);
});

test("a priority order that was given is not called a lottery", async () => {
  const rule = "random-priority";
  const drawn = await allocate(CONTEST, { rule });
  const reasonIn = (result) =>
    CONTEST.people.flatMap(({ id }) => createExplainer(CONTEST, result)(id).missed)[0].reasons[0].text;
  expect(reasonIn(drawn)).toContain("drawn by lottery");
  expect(reasonIn(await allocate(CONTEST, { rule, order: drawn.order.toReversed() }))).toContain(
    "set by the coordinator",
  );
});

test("a seat left free by a late change is admitted", async () => {
  const document = { items: ["a", "b"], people: [ranker("P", "a", "b")] };
  const { missed } = await explain(document, await allocate(document, { previous: given({ P: "b" }) }), "P");
  expect(missed[0].reasons).toEqual([{ kind: "free-seat", text: expect.stringContaining("late change") }]);
});

test("people who did not answer are told so, and what they got", async () => {
  const document = {
    items: ["a", "b", "c"],
    people: [ranker("P", "a")],
    roster: ["P", "Q", "R"],
    pins: given({ R: "c" }),
  };
  const seated = createExplainer(document, await allocate(document, { seatUnanswered: true }));
  expect(seated("Q")).toMatchObject({ status: "unanswered", received: { item: "b", choice: null }, missed: [] });
  expect(seated("R").outcome).toBe("We had no answer from you. The coordinator placed you on c.");
  expect((await explain(document, await allocate(document), "Q")).received).toBeNull();
});

test("a result of other answers is not credited to its rule", async () => {
  const result = await allocate(CONTEST, { rule: "random-priority", order: ["Ada", "Ben", "Cleo"] });
  const edited = { ...CONTEST, people: CONTEST.people.with(2, rater("Cleo", { c: 1 })) };
  expect(await kindsFor(CONTEST, result, "Ben")).toEqual([["priority"]]);
  expect(await kindsFor(edited, result, "Ben")).toEqual([["wanted-more"]]);
});

test("an unknown person is an input error with a suggestion", async () => {
  const failure = explain(CONTEST, await allocate(CONTEST), "Bem");
  await expect(failure).rejects.toThrow(InputError);
  await expect(failure).rejects.toThrow('Did you mean "Ben"?');
});

test("what many reasons rest on is said once", async () => {
  const items = ["a", "b", "c", "d"];
  const people = [
    { id: "last", ratings: { a: 4, b: 3, c: 2, d: 1.5 } },
    ...["a", "b", "c"].map((item) => ({ id: item, ranking: [item, "d"] })),
  ];
  const assignment = people.map(({ id }) => ({ person: id, item: id === "last" ? "d" : id }));
  const { missed, notes } = await explain({ items, people }, assignment, "last");
  expect(missed.map(({ reasons }) => reasons[0].basis)).toEqual(Array(3).fill({ yours: "stated", theirs: "inferred" }));
  expect(missed.filter(({ reasons }) => reasons[0].text.includes("inferred"))).toEqual([]);
  expect(notes).toContain("We inferred how much the people with whom you are compared care.");
});

test("a long title is not repeated within a reason", async () => {
  const label = "Detecting faults in wind turbines, with and without sensors";
  const document = { ...CONTEST, items: ["a", { id: "b", label }, "c"] };
  const { outcome, missed } = await explain(document, await allocate(document), "Ben");
  expect(outcome).toContain(label);
  expect(missed[0].reasons[0].text).toContain("wanted it, over your 2nd choice, more than you did");
});

test("priority is told in the same words whatever the holders' tiers and number", async () => {
  const told = async (...priorities) => {
    const people = [...priorities, 9].map((priority, at) => ({ ...ranker(`P${at}`, "a", "b"), priority }));
    const document = { items: [seat("a", { capacity: priorities.length }), seat("b")], people };
    return summariseExplanation(await explain(document, await allocate(document), people.at(-1).id));
  };
  expect(await told(1)).toContain("Priority decided");
  expect(await told(2, 7, 8)).toBe(await told(1));
});

test("under the market a person is told their chances, and that the draw went another way", async () => {
  const document = { items: [seat("a"), seat("b")], people: ["P", "Q", "R", "S"].map((id) => ranker(id, "a")) };
  const result = await allocate(document, { rule: "market" });
  const { missed, notes } = await explain(document, result, result.assignment.find(({ item }) => !item).person);
  expect(missed[0].reasons[0].text).toMatch(/^Your chance of it was (about 25%|1 in 4), and the draw went another way/);
  expect(notes.join(" ")).toMatch(/same budget.* were: a \((about 25%|1 in 4)\); no seat \(about 75%\)/);
});

test("a language must be one that there are words for", async () => {
  const result = await allocate(CONTEST);
  expect((await explain(CONTEST, result, "Ben", { language: "fr" })).outcome).toContain("votre 2e choix");
  await expect(explain(CONTEST, result, "Ben", { language: "xx" })).rejects.toThrow("en, de, fr and es");
});
