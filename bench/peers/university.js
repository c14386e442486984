// Seeded problem documents of a university's size: everybody rates eight items, and an item has 18 seats for 15 people.
import { importSource, saved } from "../support.js";

const { createRandom } = await importSource("src/base/random.ts");

const PEOPLE_AN_ITEM = 15;
const ITEMS_A_GROUP = 4;
const PROGRAMMES = ["science", "arts", "law"];

/** What each kind adds to an item, given its group's id, a second group's, and whether it is an odd one of its group. */
const KINDS = {
  plain: { item: () => ({}) },
  "two-groups": { item: (own, other) => ({ groups: { [own]: 1, [other]: 1 } }), limit: 135 },
  "half-loads": { item: (own, _, isOdd) => ({ groups: { [own]: isOdd ? 0.5 : 1 } }), limit: 48 },
  "may-close": { item: () => ({ min: 10, mayClose: true }) },
};

/** Items are drawn in proportion to a log-normal appeal, and each is rated a random step below the one before. */
function rater(items, random) {
  const bell = () => Array.from({ length: 12 }, () => random.next()).reduce((a, b) => a + b) - 6;
  const appeal = Array.from({ length: items }, () => Math.exp(0.8 * bell()));
  const highest = Math.max(...appeal);
  return () => {
    const ratings = {};
    for (let listed = 0, rating = 10; listed < 8; ) {
      const item = random.below(items);
      if (random.next() * highest > appeal[item] || `i${item}` in ratings) continue;
      ratings[`i${item}`] = Number(rating.toFixed(2));
      rating += Math.log(1 - random.next()) / ++listed;
    }
    return ratings;
  };
}

/** With `eligibility`, a third of the items are open to two of three programmes. */
export function university(kind, people, { seed = "", tiers = 1, eligibility = false } = {}) {
  const random = createRandom("university", people, seed);
  const items = Math.floor(people / PEOPLE_AN_ITEM);
  const groups = Math.floor(items / ITEMS_A_GROUP);
  const groupId = (at) => `s${at % groups}`;
  const rate = rater(items, random);
  const { item, limit } = KINDS[kind];
  return {
    people: Array.from({ length: people }, (_, at) => ({
      id: `p${at}`,
      ratings: rate(),
      ...(tiers > 1 && { priority: 1 + (at % tiers) }),
      ...(eligibility && { tags: [PROGRAMMES[Math.floor(at / 7) % 3]] }),
    })),
    items: Array.from({ length: items }, (_, at) => ({
      id: `i${at}`,
      capacity: 18,
      ...item(groupId(at), groupId(at + 1 + random.below(groups - 1)), Math.floor(at / groups) % 2 === 1),
      ...(eligibility && at % 3 === 0 && { openTo: PROGRAMMES.toSpliced((at / 3) % 3, 1) }),
    })),
    groups: limit && Array.from({ length: groups }, (_, at) => ({ id: groupId(at), capacity: limit })),
  };
}

/** Writes one over the last, and gives its path. Set KEENER_BENCH_SEED for problems that nobody has tuned on. */
export function termOf(kind, people, options) {
  const seed = process.env.KEENER_BENCH_SEED ?? "";
  return saved("university.json", JSON.stringify(university(kind, people, { seed, ...options })));
}
