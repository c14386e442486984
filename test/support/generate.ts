import { createRandom } from "../../src/base/random.ts";
import { bruteForce } from "./brute-force.ts";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** A random laterally consistent order of gaps, largest first: any gap may follow once all that contain it are out. */
export function randomGaps(levels, random, tieChance = 0) {
  const name = (level) => [levels[level]].flat()[0];
  let left = levels.flatMap((_, q) => levels.slice(0, q).map((_, p) => [p, q]));
  const tiers = [];
  while (left.length > 0) {
    const widest = left.filter(([p, q]) => !left.some(([r, t]) => r <= p && q <= t && t - r > q - p));
    const tier = random.shuffle(widest).filter((_, place) => place === 0 || random.next() < tieChance);
    left = left.filter((gap) => !tier.includes(gap));
    const named = tier.map(([p, q]) => [name(p), name(q)]);
    tiers.push(named.length === 1 ? named[0] : named);
  }
  return tiers;
}

function randomPerson(id, items, random, { alike, ties, shortLists, kinds }) {
  const chance = (p) => random.next() < p;
  const order = alike ? [...items] : random.shuffle([...items]);
  while (alike && order.length > 1 && chance(0.35)) {
    const at = random.below(order.length - 1);
    [order[at], order[at + 1]] = [order[at + 1], order[at]];
  }
  const levels = [];
  for (const item of shortLists && chance(0.4) ? order.filter(() => chance(0.6)) : order) {
    if (ties && levels.length > 0 && chance(alike ? 0.08 : 0.25)) levels.at(-1).push(item);
    else levels.push([item]);
  }
  const kind = kinds[random.below(kinds.length)];
  if (kind === "ratings") {
    let tenths = 40;
    const rated = levels.flatMap((level) => {
      tenths -= 1 + random.below(chance(0.5) ? 3 : 30);
      return level.map((item) => [item, tenths / 10]);
    });
    return { id, ratings: Object.fromEntries(rated) };
  }
  const ranking = levels.map((level) => (level.length === 1 ? level[0] : level));
  return kind === "gaps" ? { id, ranking, gaps: randomGaps(ranking, random, ties ? 0.15 : 0) } : { id, ranking };
}

function addConstraints(document, random, { pins, groups, minimums }) {
  const chance = (p) => random.next() < p;
  const pick = (list) => list[random.below(list.length)];
  const { items, people } = document;
  if (pins) {
    document.pins = people.filter(() => chance(0.1)).map(({ id }) => ({ person: id, item: pick(items).id }));
    document.bans = people.filter(() => chance(0.25)).map(({ id }) => ({ person: id, item: pick(items).id }));
  }
  if (groups) {
    document.groups = ["G", "H"].map((id) => ({ id, capacity: pick([0, 1, 1.5, 2, 2, 3, 4]) }));
    for (const item of items.filter(() => chance(0.7))) {
      const names = groups === "overlapping" && chance(0.3) ? ["G", "H"] : [pick(["G", "H"])];
      item.groups = Object.fromEntries(names.map((id) => [id, groups === "overlapping" ? pick([1, 0.5, 1 / 3]) : 1]));
    }
  }
  for (const item of items.filter(() => minimums && chance(0.45))) {
    item.min = 1 + random.below(Math.max(1, item.capacity));
    if (minimums === "closing") item.mayClose = chance(0.8);
  }
}

function addStanding(document, random, { tiers, eligibility, groupMinimums }) {
  const pick = (list) => list[random.below(list.length)];
  const { items, people, groups = [] } = document;
  if (tiers || eligibility || groupMinimums) document.version = 2;
  for (const [index, person] of tiers ? random.shuffle([...people]).entries() : []) {
    const priority = tiers === "each" ? index + 1 : random.below(tiers);
    if (priority > 0) person.priority = priority;
  }
  for (const person of eligibility ? people : []) person.tags = pick([["x"], ["X"], ["y"], ["x", "y"], ["z"]]);
  for (const item of items.filter(() => eligibility && random.next() < 0.4))
    item.openTo = pick([["x"], ["Y"], ["y", "z"]]);
  for (const group of groups.filter(() => groupMinimums && random.next() < 0.7)) {
    group.min = Math.min(group.capacity, pick([0.5, 1, 1, 2]));
  }
}

/**
 * A small seeded problem. `alike` gives near-identical rankings, where the rare verdicts live. `groups` is "nested" or
 * "overlapping", and `minimums` is "fixed" or "closing". `tiers` is a number or "each", and `eligibility` and
 * `groupMinimums` are switches.
 */
export function randomProblem(seed, features = {}) {
  const random = createRandom("test problem", seed);
  const { people = 1 + random.below(5), items = 1 + random.below(4), seats = true, ...rest } = features;
  const ids = LETTERS.slice(0, items);
  const style = { ties: true, shortLists: true, kinds: ["ranking", "gaps", "gaps", "ratings"], ...rest };
  const document = {
    version: 1,
    items: ids.map((id) => ({ id, capacity: seats ? [0, 1, 1, 1, 1, 2, 2, 3][random.below(8)] : 1 })),
    people: Array.from({ length: people }, (_, index) => randomPerson(`p${index + 1}`, ids, random, style)),
  };
  addConstraints(document, random, style);
  addStanding(document, random, style);
  return document;
}

/** The paper's domain: as many single seats as people, and strict complete relations. */
export const STRICT = { seats: false, ties: false, shortLists: false, kinds: ["gaps"] };

/** The same problem with its rows, columns and ties in another order. */
export function shuffled(document, seed) {
  const random = createRandom("shuffle", seed);
  const mix = (list) => list && random.shuffle([...list]);
  const people = document.people.map((person) =>
    person.ratings
      ? { ...person, ratings: Object.fromEntries(mix(Object.entries(person.ratings))) }
      : { ...person, ranking: person.ranking.map((level) => (Array.isArray(level) ? mix(level) : level)) },
  );
  const { items, groups, pins, bans } = document;
  return { ...document, people: mix(people), items: mix(items), groups: mix(groups), pins: mix(pins), bans: mix(bans) };
}

/** Seeded small problems that have a feasible allocation, each with its brute-force twin. */
export function* feasibleProblems(count, features) {
  for (let seed = 0; seed < count; seed++) {
    const document = randomProblem(seed, features);
    const twin = bruteForce(document);
    if (twin.feasible.length > 0) yield { seed: String(seed), document, twin };
  }
}
