// Known items, supervisors and limits, written under headers that mean nothing, in any order and among other columns.

import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { createRandom } from "../../src/base/random.ts";
import { writeCsv, writeWorkbook } from "../../src/formats/write/table.ts";
import { scaled } from "../support/scale.ts";
import { read, source } from "./support.ts";

const RUNS = scaled(30);

function generate(seed) {
  const random = createRandom("side tables", seed);
  const between = (least, most) => least + random.below(most - least + 1);
  const pick = (list) => list[random.below(list.length)];
  const some = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const shuffled = (list) => random.shuffle([...list]);
  const word = () => pick([..."BDGJKVZ"]) + some(3, () => pick([..."aeiou"]) + pick([..."bdgjkvz"])).join("");
  const staff = some(between(2, 5), () => ({ name: `${word()} ${word()}`, limit: between(2, 9) }));
  const items = some(between(5, 12), (at) => ({
    title: word(),
    code: `K${10 + at}`,
    seats: between(1, 5),
    by: staff[at] ?? pick(staff),
  }));
  const nameOf = pick([({ title }) => title, ({ code }) => code]);
  const headcount = Math.max(6, items.reduce((sum, { seats }) => sum + seats, 0) - between(0, 4));
  const people = some(headcount, (at) => [`s${100 + at}`, ...shuffled(items).slice(0, 3).map(nameOf)]);
  const rooms = some(3, word);

  function table(entries, needed, optional) {
    const columns = shuffled([...needed, ...optional.filter(() => random.below(3) === 0)]);
    return [columns.map(word), ...entries.map((entry, at) => columns.map((cellOf) => cellOf(entry, at)))];
  }

  const extras = [
    () => pick(rooms),
    () => between(100, 400),
    () => between(1, 4),
    (_, at) => at + 1,
    () => some(12, word).join(" "),
  ];
  return {
    expected: items.map((item) => [nameOf(item), item.seats, item.by.name, item.by.limit]),
    isWorkbook: random.below(4) === 0,
    choices: [["person", "choice 1", "choice 2", "choice 3"], ...people],
    items: table(
      items,
      [nameOf, ({ seats }) => seats, ({ by }) => by.name],
      [...extras, ({ title, code }) => (nameOf(items[0]) === items[0].code ? title : code)],
    ),
    groups: table(
      staff,
      [({ name }) => name, ({ limit }) => limit],
      [extras[0], extras[1], ({ name }) => `${name.replace(" ", ".")}@x.org`],
    ),
  };
}

async function readGenerated({ isWorkbook, choices, items, groups }) {
  if (!isWorkbook) return read(writeCsv(choices), { items: writeCsv(items), groups: writeCsv(groups) });
  return read(source(await writeWorkbook([groups, choices, items].map((rows, at) => ({ name: `T${at}`, rows })))));
}

test("items and limits in unknown words are read rightly or asked about", async () => {
  const misread = [];
  let asked = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const files = generate(seed);
    try {
      const { items, groups = [] } = (await readGenerated(files)).document;
      const found = files.expected.map(([name]) => {
        const item =
          items.find(({ id, label }) => id === name || label === name) ??
          items[files.expected.findIndex(([each]) => each === name)];
        const by = Object.keys(item?.groups ?? {}).join();
        return [name, item?.capacity, by, groups.find(({ id }) => id === by)?.capacity];
      });
      if (items.length !== found.length || JSON.stringify(found) !== JSON.stringify(files.expected)) misread.push(seed);
    } catch (error) {
      if (!(error instanceof InputError) || !error.issues[0].choices) throw new Error(`Seed ${seed}: ${error.message}`);
      asked++;
    }
  }
  expect(misread).toEqual([]);
  // A third of the tables have a second column of small numbers, which nothing tells from the seats.
  expect(asked / RUNS).toBeLessThan(0.6);
});
