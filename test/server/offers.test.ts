import { expect, it } from "vitest";
import { toAnswer } from "../../src/api/participant.ts";
import { answer, describeOnBoth, publish, sharedRounds } from "./support.ts";

const [ABC, CBA] = [[..."abc"], [..."cba"]];
const save = ({ client }, body) => client.call("PUT", "/participant/answer", body);
const view = ({ client }) => client.get("/participant");
const supervised = (...groups) => ({
  items: groups.map((group, index) => ({ id: "abcdef"[index], capacity: 1, groups: { [group]: 1 } })),
  groups: [...new Set(groups)].map((id) => ({ id, capacity: 5 })),
});

describeOnBoth("what a participant is offered and told", (newStorage) => {
  const round = sharedRounds(newStorage);

  it("refuses a save that is based on an older answer, but takes a repeat", async () => {
    const { owner, person } = await round();
    const first = (await save(person.ann, { ranking: ABC, basedOn: null })).json;
    expect((await save(person.ann, { ranking: ABC, basedOn: null })).json).toEqual(first);
    expect(await save(person.ann, { ranking: CBA, basedOn: null })).toMatchObject({ status: 409, code: "stale" });

    const reply = { ranking: ABC, answers: [toAnswer(first.question, "first")], basedOn: first.savedAt };
    const second = (await save(person.ann, reply)).json;
    expect((await save(person.ann, reply)).json).toEqual(second);
    const third = (await save(person.ann, { ranking: CBA, basedOn: second.savedAt })).json;
    expect((await save(person.ann, { ...reply, basedOn: second.savedAt })).code).toBe("stale");
    const proxied = await owner.call("PUT", `${person.ann.path}/answer`, { ranking: ABC, basedOn: second.savedAt });
    expect(proxied.code).toBe("stale");
    expect((await view(person.ann)).answer).toMatchObject({ ranking: CBA, savedAt: third.savedAt });
    expect((await save(person.ann, { ranking: ABC })).status).toBe(200);
  });

  it("takes only one of two different saves that are based on the same answer", async () => {
    const { person } = await round();
    const { savedAt: basedOn } = await answer(person.ann, ABC);
    const replies = await Promise.all([CBA, [..."bac"]].map((ranking) => save(person.ann, { ranking, basedOn })));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await view(person.ann)).answer.ranking).toEqual(replies.find(({ code }) => !code).json.ranking);
  });

  it("names what left a list, keeps each choice's number to the end, and points out what is new", async () => {
    const items = ABC.map((id) => ({ id, label: `Title ${id}`, capacity: 1 }));
    const { owner, path, person } = await round({ items, people: ["ann"] });
    await answer(person.ann, ABC);
    await owner.patch(path, { items: [...items.slice(1), { id: "d", capacity: 1 }], confirm: true });
    expect(await view(person.ann)).toMatchObject({
      added: ["d"],
      asGiven: [
        { label: "Title a", choice: 1, isGone: true },
        { label: "Title b", choice: 2, isGone: false },
        { label: "Title c", choice: 3, isGone: false },
      ],
    });
    expect((await publish(owner, path)).draft.seats).toMatchObject([{ item: "b", choice: 2 }]);
    expect((await view(person.ann)).outcome.choice).toBe(2);
    expect(await owner.get(`${path}/runs/1/files/result.csv`)).toMatch(/ann,b,Name-ann,(\S+@\S+,)?2,/);
  });

  it("gives no number to an item that an uploaded list left out", async () => {
    const { owner, path, person } = await round({ items: ["a", "b"], people: ["ann", "bob"] });
    const text = JSON.stringify({ items: ["a", "b"], people: ["ann", "bob"].map((id) => ({ id, ranking: ["a"] })) });
    await owner.post(`${path}/imports`, { kind: "preferences", source: { text }, options: { unlisted: "last" } });
    const loser = (await publish(owner, path)).draft.seats.find(({ item }) => item === "b");
    expect(loser.choice).toBeNull();
    expect(await view(person[loser.person])).toMatchObject({ outcome: { choice: null }, asGiven: [{ item: "a" }] });
  });

  it("stops pointing out an item once the list is saved again, even unchanged", async () => {
    const { owner, path, person } = await round({ listLength: 3 });
    await answer(person.ann, ABC);
    await owner.patch(path, { items: [..."abcd"].map((id) => ({ id, capacity: 1 })) });
    expect((await view(person.ann)).added).toEqual(["d"]);
    await answer(person.ann, ABC);
    expect((await view(person.ann)).added).toBeUndefined();
  });

  it("holds a list to so many supervisors, but never to more than it could have", async () => {
    const plan = supervised("Ng", "Ng", "Ng", "Rao", "Kim");
    const bans = [..."de"].map((item) => ({ person: "bob", item }));
    const { owner, path, person } = await round({ ...plan, bans, listLength: 3, fewestGroups: 4 });
    expect(await view(person.ann)).toMatchObject({ list: { groups: 3 }, items: { 0: { groups: ["Ng"] } } });
    expect((await save(person.ann, { ranking: [..."abd"] })).json.error.issues).toMatchObject([
      { code: "list-of-too-few-groups", fewest: 3, found: 2 },
    ]);
    await answer(person.ann, [..."ade"]);
    await answer(person.bob, ABC);
    await owner.patch(person.cy.path, { exempt: true });
    await answer(person.cy, ABC);
    expect((await owner.get(`${path}/people`)).filter(({ needsReview }) => needsReview)).toEqual([]);
  });

  it("offers only what is open to a person, and in a second round only what has room", async () => {
    const items = [
      { id: "a", capacity: 1, groups: { Ng: 1 } },
      { id: "b", capacity: 1, groups: { Ng: 1 } },
      { id: "c", capacity: 1, openTo: ["epse"] },
      { id: "d", capacity: 1 },
    ];
    const { owner, path, person } = await round({ items, groups: [{ id: "Ng", capacity: 1 }], listLength: 1 });
    const offered = async (who) => (await view(who)).items.map(({ id }) => id).join("");
    await owner.patch(person.ann.path, { tags: ["EPSE"], priority: 2 });
    await owner.patch(person.bob.path, { priority: 1 });
    expect([await offered(person.ann), await offered(person.bob)]).toEqual(["abcd", "abd"]);
    expect((await save(person.bob, { ranking: ["c"] })).json.error.issues).toMatchObject([{ code: "not-on-offer" }]);
    for (const each of [person.ann, person.bob]) await answer(each, ["a"]);
    await publish(owner, path);
    expect((await view(person.ann)).outcome).toMatchObject({
      byPriority: true,
      missed: [{ reason: expect.stringMatching(/Priority/) }],
    });

    await owner.post(`${path}/second-round`, {});
    expect([await offered(person.ann), await offered(person.cy)]).toEqual(["cd", "d"]);
    expect(await view(person.ann)).toMatchObject({ state: "open", inSecondRound: true, answer: null, outcome: null });
    expect(await view(person.bob)).toMatchObject({ state: "placed", canAnswer: false, answer: { ranking: ["a"] } });
    expect((await save(person.bob, { ranking: ["d"] })).code).toBe("closed");
    expect((await save(person.ann, { ranking: ["c"], basedOn: null })).status).toBe(200);
    await owner.post(`${path}/close`);
    expect([(await view(person.ann)).state, (await view(person.cy)).state]).toEqual(["waiting", "no-answer"]);
    await publish(owner, path);
    expect((await view(person.ann)).outcome).toMatchObject({
      item: { id: "c" },
      choice: 1,
      notes: { 0: expect.stringMatching(/second round/) },
    });
  });

  it("words stored reasons in the round's language, or else in the browser's", async () => {
    const { owner, path, person } = await round({ items: ["a"], people: ["ann", "bob"] });
    for (const each of Object.values(person)) await answer(each, ["a"]);
    const loser = person[(await publish(owner, path)).draft.seats.find(({ item }) => !item).person];
    const told = async (accepted) => {
      const { json } = await loser.client.call("GET", "/participant", undefined, { "Accept-Language": accepted });
      return `${json.language} ${json.outcome.missed[0].reason}`;
    };
    expect(await told("nl,de-CH;q=0.8,en;q=0.5")).toMatch(/^de .*\nDas Los hat entschieden/);
    expect(await told("ja")).toMatch(/^en .*\nYou lost a lottery/);
    await owner.patch(path, { language: "es" });
    expect(await told("de")).toMatch(/^es .*\nDecidió un sorteo/);
  });

  it("gives for research only what was given under the notice, and names nobody", async () => {
    const { owner, path, person } = await round({ items: [..."abcd"], people: ["ann", "bob", "cy", "dee", "eve"] });
    const ranking = [..."dcba"];
    async function replyAs(who, reply, seconds) {
      const { answers, question } = (await view(who)).answer;
      const { status } = await save(who, { ranking, answers: [...answers, toAnswer(question, reply)], seconds });
      expect(status).toBe(200);
      return question;
    }
    await save(person.bob, { ranking, seconds: 70 });
    expect((await view(person.ann)).research).toBeUndefined();
    await owner.patch(path, { research: true });
    expect((await view(person.ann)).research).toBe(true);

    await replyAs(person.bob, "same", 71);
    await save(person.cy, { ranking });
    await save(person.dee, { ranking, seconds: 72 });
    await owner.put(`${person.dee.path}/answer`, { ranking: ranking.toReversed(), seconds: 73 });
    await save(person.eve, { ranking, seconds: 74 });
    await owner.patch(person.eve.path, { withdrawn: true });
    for (let repeat = 0; repeat < 2; repeat++) await save(person.ann, { ranking, seconds: 30.5 });
    const { second: won, first: lost } = await replyAs(person.ann, "second", 4);

    const [, row, ...rest] = (await owner.get(`${path}/research.csv`)).trim().split(/\r?\n/);
    const places = (gap) => gap.map((item) => ranking.indexOf(item) + 1).join();
    const shown = [places(won), places(lost)].sort();
    const reply = shown[0] === places(won) ? "first" : "second";
    expect([row, rest]).toEqual([`1,4 > 3 > 2 > 1,30.5,1,${shown},${reply},4`, []]);
  });
});
