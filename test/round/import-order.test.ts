import { expect, it } from "vitest";
import { permutations } from "../../src/base/permutations.ts";
import { createRandom } from "../../src/base/random.ts";
import { toDocument } from "../../src/round/draft/snapshot.ts";
import { scaled } from "../support/scale.ts";
import { newLists } from "./lists.ts";

const CASES = scaled(2);
const FIRST = ["Ada", "Ben", "Cleo", "Dev", "Elif", "Finn", "Gita", "Hugo"];
const TITLES = ["Bridges", "Robots", "Tides", "Old maps"];

/** One term's four files, each naming people and items in its own way and order. */
function filesOf(seed) {
  const random = createRandom("uploads", seed);
  const mixed = (list) =>
    list
      .map((entry) => [random.next(), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  const pick = (list) => mixed(list)[0];
  const people = FIRST.map((first, at) => ({
    "Student ID": `${70_210 + 3 * at}`,
    Name: `${first} ${pick(["Okafor", "Lind", "Rao"])}`,
    Email: `${first.toLowerCase()}@x.org`,
  }));
  const shared = pick(Object.keys(people[0]));
  const columns = () => Object.keys(people[0]).filter((column) => column === shared || random.next() < 0.5);
  const [listed, asked] = [columns(), columns()];
  const spell = pick([(at) => `P${at + 1}`, (at) => TITLES[at], (at) => `P${at + 1} - ${TITLES[at]}`]);
  const asTyped = (person, column) =>
    column === "Name" && listed.includes(column) ? person.Name.toLowerCase() : person[column];
  const table = (header, rows) => [header, ...mixed(rows)].map((row) => row.join());
  const supervisors = () => pick(["Ng", "Okafor", "Ng & Okafor"]);
  return [
    [
      "roster",
      table(
        [...listed, "tags"],
        people.map((person) => [...listed.map((column) => person[column]), pick(["A", "B"])]),
      ),
    ],
    [
      "items",
      table(
        ["code,title,capacity,supervisor"],
        TITLES.map((title, at) => [`P${at + 1}`, title, 2 + at, supervisors()]),
      ),
    ],
    ["groups", table(["group,capacity"], [["Ng,5"], ["Okafor,6"]])],
    [
      "preferences",
      table(
        [...asked, "Choice 1,Choice 2"],
        people
          .slice(1)
          .map((person, at) => [
            ...asked.map((column) => asTyped(person, column)),
            ...[at % 4, (at + pick([1, 2, 3])) % 4].map(spell),
          ]),
      ),
    ],
  ];
}

const byId = (entries) => entries.toSorted((a, b) => a.id.localeCompare(b.id));

function stateOf({ plan, people }) {
  const document = toDocument({ plan, people, settings: {} });
  const lists = ["items", "groups", "people", "roster"].map((list) => byId(document[list]));
  return { lists, addresses: byId(people).map(({ email }) => email) };
}

it("gives the same round in any order of uploads, changes nothing the second time, and undoes each", async () => {
  for (let seed = 0; seed < CASES; seed++) {
    const files = filesOf(seed);
    const orders = permutations(4)
      .map((order) => order.map((at) => files[at]))
      .filter((_, at) => at === 0 || at % 6 === seed % 6);
    let expected: unknown;
    for (const order of orders) {
      const lists = newLists();
      for (const [kind, text] of order) {
        const before = { ...lists };
        await lists.paste(kind, text);
        const after = { plan: lists.plan, people: lists.people };
        lists.undo();
        expect([lists.people, { ...lists.plan, removed: undefined }], `seed ${seed}, ${kind}`).toEqual([
          before.people,
          before.plan,
        ]);
        lists.take(after);
      }
      expected ??= stateOf(lists);
      expect(stateOf(lists), `seed ${seed}: ${order.map(([kind]) => kind)}`).toEqual(expected);
      expect(lists.people).toHaveLength(FIRST.length);
      const [kind, text] = files[seed % 4];
      expect((await lists.paste(kind, text)).changes.entries, `seed ${seed}, ${kind} again`).toEqual([]);
    }
  }
});
