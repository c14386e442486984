// A problem whose right reading is known.
import { createRandom } from "../../../src/base/random.ts";

export function createDice(seed) {
  const random = createRandom("layouts", seed);
  const fraction = () => (random.below(1e6) + 0.5) / 1e6;
  return {
    fraction,
    chance: (share) => fraction() < share,
    between: (low, high) => low + random.below(high - low + 1),
    pick: (list) => list[random.below(list.length)],
    shuffled: (list) =>
      list
        .map((entry) => [fraction(), entry])
        .sort(([a], [b]) => a - b)
        .map(([, entry]) => entry),
  };
}

function distinct(count, make) {
  const made = new Set();
  for (let tries = 0; made.size < count; tries++)
    made.add(tries < 20 * count ? make(made.size) : `${make(made.size)} ${tries}`);
  return [...made];
}

function itemNames(count, { pick, between }, { thing, personName, sentence }) {
  const start = pick([1, 1, 11, 101]);
  const styles = {
    word: thing,
    words: () => `${thing()} ${thing().toLowerCase()}`,
    code: (at) => `P${at + 1}`,
    coded: (at) => `P${at + 1} - ${thing()}`,
    number: (at) => String(start + at),
    supervisor: () => `Dr ${personName()}`,
    title: () => `${thing()} ${sentence().toLowerCase().replace(/[.!]$/, "")} ${between(1, 9) > 7 ? "II" : thing()}`,
  };
  const style = pick([...Object.keys(styles), count > 25 ? "words" : "word", count > 25 ? "words" : "word"]);
  return { style, names: distinct(count, styles[style === "word" && count > 25 ? "words" : style]) };
}

/** `widest` is the most items that the layout has room for, and `longest` the longest list. */
export function createProblem(dice, language, { widest, longest, isRated }) {
  const { between, pick, chance, fraction } = dice;
  const { style, names: items } = itemNames(between(3, pick([6, 12, widest])), dice, language);
  const names = distinct(between(6, pick([12, 30, 30, 120])), language.personName);
  const skew = pick([0, 0.5, 1.5]);
  const appeal = items.map(() => skew * 2 * fraction());
  const most = longest >= items.length && chance(0.5) ? items.length : between(2, Math.min(longest, items.length, 6));
  const varies = chance(0.4);
  const top = pick([3, 5, 5, 10, 100]);
  const [first, step] = [pick([4101, 20270001]), between(1, 9)];
  const people = names.map((name, at) => {
    const liking = appeal.map((value) => value - Math.log(-Math.log(fraction())));
    const order = [...items.keys()].sort((a, b) => liking[b] - liking[a]);
    const listed = order.slice(0, varies && chance(0.4) ? between(1, most) : most);
    const rating = (item) => Math.max(1, Math.min(top, Math.ceil((top * (liking[item] - skew + 1.5)) / 4.5)));
    const username = `${name[0]}${name.split(" ")[1]}`.toLowerCase();
    return {
      name,
      username: `${username}${at}`,
      email: `u${at}.${between(10, 99)}@example.org`,
      number: String(first + step * at),
      list: (isRated && !varies ? order : listed).map((item) => items[item]),
      ratings: isRated ? Object.fromEntries(order.map((item) => [items[item], rating(item)])) : undefined,
    };
  });
  const seats = items.map(() => Math.ceil(people.length / items.length) + between(0, 3));
  return { items, style, people, seats, most };
}
