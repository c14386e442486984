import { expect, it } from "vitest";
import { allocate } from "../../src/index.ts";
import { answer, describeOnBoth, itemsByPerson, publish, sharedRounds } from "./support.ts";

const view = ({ client }) => client.get("/participant");
const offered = async (person) => (await view(person)).items.map(({ id }) => id);

describeOnBoth("a second round", (newStorage) => {
  const round = sharedRounds(newStorage);

  /** Of ann, bob and cy, who all want only a, one has it. b has a seat, but its supervisor is then full. */
  async function published() {
    const made = await round({
      items: [...["a", "b"].map((id) => ({ id, capacity: 1, groups: { Ng: 1 } })), "c", "d"],
      groups: [{ id: "Ng", capacity: 1 }],
      people: ["ann", "bob", "cy", "dee"],
      listLength: 1,
    });
    const { owner, path, person } = made;
    for (const id of ["ann", "bob", "cy"]) await answer(person[id], ["a"]);
    expect(await owner.get(`${path}/forecast`)).toEqual({ answered: 3, unplaced: 2, awaited: 1 });
    expect((await owner.call("POST", `${path}/second-round`)).json.error.reason.code).toBe("nothing-published");
    const seats = itemsByPerson(await publish(owner, path));
    const [winner, ...losers] = ["ann", "bob", "cy"].sort((id) => (seats[id] ? -1 : 0)).map((id) => person[id]);
    return { ...made, winner, losers };
  }

  it("offers only what has room, moves nobody, and can be repeated", async () => {
    const { owner, path, person, winner, losers } = await published();
    const { publishedAt, ...told } = (await view(winner)).outcome;
    expect((await owner.post(`${path}/second-round`)).secondRound).toMatchObject({
      number: 2,
      kept: [{ person: winner.id }],
    });
    expect((await owner.call("POST", `${path}/second-round`)).code).toBe("conflict");
    expect(await view(winner)).toMatchObject({ state: "placed", canAnswer: false });
    expect((await winner.client.call("PUT", "/participant/answer", { ranking: ["c"] })).status).toBe(409);
    expect([await offered(losers[0]), await offered(person.dee)]).toEqual([
      ["c", "d"],
      ["c", "d"],
    ]);
    await answer(losers[0], ["c"]);
    await answer(person.dee, ["c"]);
    expect(await owner.get(`${path}/forecast`)).toEqual({ answered: 2, unplaced: 1, awaited: 1 });

    const second = await publish(owner, path);
    expect(second).toMatchObject({ secondRound: 2, difference: { against: 1, moved: 0, unseated: [], betterOff: 1 } });
    expect((await view(winner)).outcome).toMatchObject(told);
    const again = await allocate(await owner.get(`${path}/runs/2/files/problem.json`));
    expect(again).toEqual(await owner.get(`${path}/runs/2/files/result.json`));
    expect(await owner.get(`${path}/runs`)).toMatchObject([{ published: true, outdated: false }, { outdated: true }]);

    expect((await owner.post(`${path}/second-round`)).secondRound.number).toBe(3);
    expect(await offered(losers[1])).toEqual(["d"]);
    await answer(losers[1], ["d"]);
    const third = await publish(owner, path);
    expect(itemsByPerson(third)).toEqual({ ...itemsByPerson(second), [losers[1].id]: "d" });
    expect(third.draft.seats.flatMap((seat) => seat.round ?? []).sort()).toEqual([2, 3]);
    expect((await owner.call("POST", `${path}/second-round`)).json.error.reason.code).toBe("no-room-is-left");
  });

  it("offers the seat of somebody who withdraws meanwhile, and can be called off", async () => {
    const { owner, path, winner, losers } = await published();
    await owner.post(`${path}/second-round`);
    await owner.patch(winner.path, { withdrawn: true });
    expect(await offered(losers[0])).toEqual(["a", "b", "c", "d"]);
    await owner.patch(winner.path, { withdrawn: false });
    expect(await offered(losers[0])).toEqual(["c", "d"]);
    expect(await owner.delete(`${path}/second-round`)).not.toHaveProperty("secondRound");
    expect(await view(losers[0])).toMatchObject({ state: "no-seat", canAnswer: false });
  });
});
