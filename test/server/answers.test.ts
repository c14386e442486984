import { expect, it } from "vitest";
import { toAnswer } from "../../src/api/participant.ts";
import { answersStillValid } from "../../src/intensity/questions/answers.ts";
import { nextQuestion } from "../../src/intensity/questions/next-question.ts";
import { holdersOf } from "../../src/server/answers/respondent.ts";
import { createSaver } from "../../src/server/answers/saver.ts";
import { answer, describeOnBoth, holderOf, oneRound, tokenOf, travel } from "./support.ts";

const SIX = ["a", "b", "c", "d", "e", "f"];
const FIVE = SIX.slice(0, 5);
const HOUR = 3_600_000;

const save = ({ client }, body) => client.call("PUT", "/participant/answer", body);
const view = ({ client }) => client.get("/participant");
const inHours = (hours) => ({ local: new Date(Date.now() + hours * HOUR).toISOString().slice(0, 16), timeZone: "UTC" });

describeOnBoth("answering", (newStorage) => {
  it("asks the library's questions up to the round's number, and lets a person go back", async () => {
    const { person } = await oneRound(await newStorage(), { items: SIX, questions: 4 });
    const ranking = ["f", "c", "a", "d", "b"];
    let receipt = await answer(person.ann, ranking);
    for (const reply of ["first", "skip", "second", "same"]) {
      expect(receipt.question).toEqual(nextQuestion({ ranking, answers: receipt.answers }));
      receipt = (await save(person.ann, { ranking, answers: [...receipt.answers, toAnswer(receipt.question, reply)] }))
        .json;
    }
    const { answers, savedAt } = receipt;
    expect((await view(person.ann)).answer).toEqual({ ranking, answers, savedAt, question: null, needsReview: false });
    expect((await save(person.ann, { ranking, answers })).json).toEqual(receipt);

    const back = (await save(person.ann, { ranking, answers: answers.slice(0, 2) })).json;
    expect(toAnswer(back.question, "second")).toEqual(answers[2]);
  });

  it("refuses a bad list or bad answers, and keeps the earlier answer", async () => {
    const bans = [{ person: "ann", item: "f" }];
    const { person } = await oneRound(await newStorage(), {
      items: [...SIX, { id: "none", capacity: 0 }, { id: "away", groups: { kim: 1 } }],
      groups: [{ id: "kim", capacity: 0 }],
      bans,
      questions: 1,
    });
    const { answers } = await answer(person.ann, FIVE, ["first"]);
    const before = (await view(person.ann)).answer;
    const four = FIVE.slice(0, 4);
    const unasked = toAnswer(nextQuestion({ ranking: FIVE, answers }), "first");
    for (const [body, cause] of [
      [{ ranking: four }, /needs 5 choices, and has 4/],
      [{ ranking: [...four, "zz"] }, /"zz" is not on offer/],
      [{ ranking: [...four, "__proto__"] }, /not on offer/],
      [{ ranking: [...four, "f"] }, /"f" is not on offer/],
      [{ ranking: [...four, "none"] }, /"none" is not on offer/],
      [{ ranking: [...four, "away"] }, /"away" is not on offer/],
      [{ ranking: [...four, "a"] }, /twice/],
      [{ ranking: ["a", ["b", "c", "d", "e"]] }, /place of its own/],
      [{ ranking: [...four, 5] }, /Invalid/],
      [{ ranking: FIVE, ratings: { a: 100 } }, /ratings/],
      [{ ranking: FIVE, answers: [unasked] }, /not asked/],
      [{ ranking: FIVE, answers: [...answers, unasked] }, /not asked/],
      [{ ranking: FIVE, answers: [...answers, ...answers] }, /not asked/],
      [{ ranking: FIVE, answers: [{ more: ["a", "zz"], than: ["b", "c"] }] }, /not asked/],
      [{ ranking: FIVE.toReversed(), answers }, /not asked/],
    ]) {
      const { code, json } = await save(person.ann, body);
      expect([code, json.error?.message], JSON.stringify(body)).toEqual(["invalid", expect.stringMatching(cause)]);
    }
    expect((await save(person.ann, { ranking: ["a", "a", "zz"] })).json.error.issues).toHaveLength(3);
    expect((await view(person.ann)).answer).toEqual(before);
  });

  it("accepts a changed reply to an earlier question only if the answers still agree", async () => {
    const { person } = await oneRound(await newStorage(), { items: FIVE, questions: 50 });
    const { answers } = await answer(person.ann, FIVE, Array(50).fill("first"));
    const flips = answers.map(({ more, than }, index) => answers.with(index, { more: than, than: more }));
    const messages = [];
    for (const flipped of flips)
      messages.push((await save(person.ann, { ranking: FIVE, answers: flipped })).json.error?.message);
    expect(new Set(messages)).toEqual(
      new Set([undefined, "These answers contradict each other or the order of the list."]),
    );
  });

  it("drops only the answers that a new ranking invalidates", async () => {
    const { person } = await oneRound(await newStorage(), { items: SIX });
    const { answers } = await answer(person.ann, FIVE, ["first", "second", "first", "second", "first"]);
    const ranking = ["a", "b", "c", "f", "e"];
    const kept = answersStillValid(FIVE, ranking, answers);
    expect(kept.length).toBeGreaterThan(0);
    expect(kept.length).toBeLessThan(5);
    expect(await answer(person.ann, ranking)).toMatchObject({ answers: kept, dropped: 5 - kept.length });
    expect((await answer(person.ann, ranking, Array(5).fill("skip"))).answers).toHaveLength(5);
  });

  it("allows short lists and ties only to somebody who is exempt", async () => {
    const { owner, path, person } = await oneRound(await newStorage(), { items: SIX });
    await owner.patch(person.ann.path, { exempt: true });
    expect((await view(person.ann)).list).toEqual({ fewest: 1, most: 6, ties: true });
    expect((await answer(person.ann, [["a", "b"], "c", ["d"]], ["first"])).answers).toHaveLength(1);
    expect((await save(person.bob, { ranking: ["a"] })).code).toBe("invalid");
    await owner.patch(path, { freeLists: true });
    expect((await save(person.bob, { ranking: ["a"] })).status).toBe(200);
  });

  it("loses nothing of an answer when items are removed or banned afterwards", async () => {
    const { owner, path, person } = await oneRound(await newStorage(), {
      items: SIX,
      pins: [{ person: "bob", item: "b" }],
    });
    await answer(person.ann, FIVE, ["first", "second", "first"]);
    const [{ answer: saved }, { items }] = [await view(person.ann), await owner.get(path)];
    const fewer = items.filter(({ id }) => id !== "b");
    const warning = await owner.call("PATCH", path, { items: fewer, title: "Renamed" });
    expect(warning.code).toBe("needs-confirmation");
    expect(warning.json.error.issues.map(({ message }) => message)).toEqual([
      `"b" is on 1 person's list, and will be passed over there.`,
      '"b" has 1 pin or ban, which will be removed with it.',
    ]);
    expect((await owner.get(path)).title).toBe("Seminars");

    expect(
      (await owner.patch(path, { items: fewer, bans: [{ person: "ann", item: "c" }], confirm: true })).pins,
    ).toEqual([]);
    expect(await view(person.ann)).toMatchObject({
      list: { fewest: 4 },
      answer: { ranking: ["a", "d", "e"], needsReview: true },
    });
    expect((await owner.get(`${path}/people`)).map(({ needsReview }) => needsReview)).toEqual([true, false, false]);
    expect((await owner.get(`${path}/problem.json`)).people[0].ranking).toEqual(["a", "c", "d", "e"]);

    await owner.patch(path, { items, bans: [] });
    expect((await view(person.ann)).answer).toEqual(saved);
  });

  it("asks no question about a list that could not be saved with the reply", async () => {
    const { owner, path, person } = await oneRound(await newStorage(), { items: SIX });
    const { question } = await answer(person.ann, FIVE);
    await owner.patch(path, { listLength: 4 });
    expect((await view(person.ann)).answer).toMatchObject({ ranking: FIVE, question: null });
    await owner.patch(path, { listLength: 5 });
    expect((await view(person.ann)).answer.question).toEqual(question);

    const text = JSON.stringify({ version: 1, items: SIX, people: [{ id: "bob", ranking: SIX }] });
    await owner.post(`${path}/imports`, { kind: "preferences", source: { text } });
    expect((await view(person.bob)).answer).toMatchObject({ ranking: SIX, question: null });
  });

  it("stops at the deadline, and goes on when it is extended or the round reopened", async () => {
    const { owner, path, person } = await oneRound(await newStorage(), { deadline: inHours(1) });
    const ranking = ["a", "b", "c"];
    await answer(person.ann, ranking);
    travel(2 * HOUR);
    expect((await save(person.ann, { ranking: ranking.toReversed() })).code).toBe("closed");
    expect(await view(person.ann)).toMatchObject({ state: "waiting", canAnswer: false, answer: { ranking } });
    expect((await view(person.bob)).state).toBe("no-answer");
    expect((await owner.call("POST", `${path}/open`)).json.error.message).toMatch(/deadline has passed/);

    expect((await owner.patch(path, { deadline: inHours(1) })).phase).toBe("open");
    await answer(person.bob, ranking);
    await owner.post(`${path}/close`);
    expect((await owner.patch(path, { deadline: inHours(5) })).phase).toBe("closed");
    expect((await save(person.cy, { ranking })).code).toBe("closed");
    await owner.post(`${path}/open`, { deadline: null });
    expect((await save(person.cy, { ranking })).status).toBe(200);
  });

  it("refuses only the bad one among saves that share a transaction, and keeps a person's last", async () => {
    const { server, owner, path, person } = await oneRound(await newStorage());
    const tokens = Object.values(person).map(({ link }) => tokenOf(link));
    const [ann, bob, cy] = await holdersOf(server.database.sql, tokens).then((all) =>
      tokens.map((each) => all.get(each)),
    );
    await owner.post(`${person.bob.path}/link`);
    const save = createSaver(server.database);
    const saves = [
      [ann, "abc"],
      [cy, "abc"],
      [bob, "abc"],
      [cy, "cba"],
    ].map(([who, list]) =>
      save(who, { ranking: [...list], answers: [] }).then(
        ({ ranking }) => ranking.join(""),
        ({ code }) => code,
      ),
    );
    expect(await Promise.all(saves)).toEqual(["abc", "abc", "bad-link", "cba"]);
    const { people } = await owner.get(`${path}/problem.json`);
    expect(people.map(({ id, ranking }) => `${id} ${ranking.join("")}`)).toEqual(["ann abc", "cy cba"]);
  });

  it("shows no item before the round opens", async () => {
    const { server, owner } = await oneRound(await newStorage());
    const path = `/rounds/${(await owner.post("/rounds", { title: "Later" })).id}`;
    expect((await owner.call("POST", `${path}/open`)).code).toBe("conflict");
    await owner.patch(path, { items: [{ id: "a" }] });
    const early = { client: holderOf(server.url, (await owner.post(`${path}/people`, { id: "dee" })).link) };
    expect(await view(early)).toMatchObject({ state: "not-open", canAnswer: false, items: [], name: "dee" });
    expect((await save(early, { ranking: ["a"] })).code).toBe("closed");
  });

  it("replaces a link, withdraws a person, and logs answering for somebody", async () => {
    const { server, owner, path, person } = await oneRound(await newStorage());
    const ranking = ["c", "b", "a"];
    await answer(person.ann, ranking);
    const { link } = await owner.post(`${person.ann.path}/link`);
    expect((await save(person.ann, { ranking })).code).toBe("bad-link");
    expect((await view({ client: holderOf(server.url, link) })).answer.ranking).toEqual(ranking);

    await owner.patch(person.bob.path, { withdrawn: true });
    expect([(await view(person.bob)).state, (await save(person.bob, { ranking })).code]).toEqual([
      "withdrawn",
      "withdrawn",
    ]);

    await owner.post(`${path}/close`);
    expect((await owner.get(`${person.cy.path}/view`)).canAnswer).toBe(true);
    await owner.put(`${person.cy.path}/answer`, { ranking });
    expect((await owner.get(`${path}/people`)).map(({ answeredBy }) => answeredBy)).toEqual([
      "self",
      null,
      "coordinator",
    ]);
    expect((await owner.get(`${path}/log`))[0]).toMatchObject({ by: "Ada", kind: "answer", person: { id: "cy" } });
    expect((await owner.get(path)).counts).toEqual({ items: 3, people: 2, answered: 2, withdrawn: 1 });
  });
});
