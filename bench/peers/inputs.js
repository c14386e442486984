// Seeded preference files for the benchmarks of the whole command.
import { importSource } from "../support.js";

const { createRandom } = await importSource("src/base/random.ts");
const { answerTruthfully } = await importSource("src/intensity/questions/respondent.ts");
const { sampleStrictRelation } = await importSource("src/intensity/theory/strict.ts");

const named = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
const csv = (header, people, cells) =>
  [["person", ...header], ...named("p", people).map((id) => [id, ...cells()])]
    .map((row) => `${row.join(",")}\n`)
    .join("");

/** Each call gives one person's utilities: half from the item's common quality, half from their own taste. */
function tastes(items, random) {
  const bell = () => random.next() + random.next() + random.next() - 1.5;
  const quality = Array.from({ length: items }, bell);
  return () => quality.map((common) => common + bell());
}

const bestFirst = (utilities) => [...utilities.keys()].sort((a, b) => utilities[b] - utilities[a]);

export function ratings(people, items) {
  const utilities = tastes(items, createRandom("ratings", people, items));
  return csv(named("i", items), people, () => utilities().map((utility) => (3 * utility).toFixed(2)));
}

export function rankings(people, items) {
  const utilities = tastes(items, createRandom("rankings", people, items));
  return csv(named("choice ", items), people, () => bestFirst(utilities()).map((item) => `i${item + 1}`));
}

/** Short lists in which the k-th item is drawn about 1/k as often as the first. */
export function skewedLists(people, items, length) {
  const random = createRandom("skewed", people, items);
  return csv(named("choice ", length), people, () => {
    const list = new Set();
    while (list.size < length) list.add(`i${Math.floor((items + 1) ** random.next())}`);
    return list;
  });
}

/** One ranking for everybody, with uniformly drawn strict gaps. With `slips`, people swap a few neighbours. */
export function sharedRanking(people, items, slips = 0) {
  const random = createRandom("shared", people, items);
  const person = (id) => {
    const ranking = named("i", items);
    while (random.next() < slips) {
      const at = random.below(items - 1);
      [ranking[at], ranking[at + 1]] = [ranking[at + 1], ranking[at]];
    }
    return { id, ranking, gaps: sampleStrictRelation(items, random).map(([p, q]) => [ranking[p], ranking[q]]) };
  };
  return JSON.stringify({ items: named("i", items), people: named("p", people).map(person) });
}

/** Everybody ranks their best eight, and each item takes 4 to 8 people for every 5 on average, or closes. */
export function minimumSizes(people, items) {
  const utilities = tastes(items, createRandom("minimums", people, items));
  const mean = people / items;
  return JSON.stringify({
    items: named("i", items).map((id) => ({
      id,
      min: Math.round(0.8 * mean),
      capacity: Math.round(1.6 * mean),
      mayClose: true,
    })),
    people: named("p", people).map((id) => ({
      id,
      ranking: bestFirst(utilities())
        .slice(0, 8)
        .map((item) => `i${item + 1}`),
    })),
  });
}

/** People with random utilities, who rank the items and answer some of keener's questions. */
export function answeredQuestions(people, items, questions) {
  const random = createRandom("file");
  const ids = named("item ", items);
  const person = (id) => ({
    id,
    ...answerTruthfully({ ratings: Object.fromEntries(ids.map((item) => [item, random.next()])) }, questions),
  });
  return JSON.stringify({ items: ids, people: named("p", people).map(person) });
}
