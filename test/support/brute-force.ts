// The definitions, written as plainly as they can be and sharing no code with the product.
// An allocation here is a list with each person's item id, or null, in the document's order.

const asList = (entry) => (Array.isArray(entry) ? entry : [entry]);
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

function highest(list, value) {
  const top = list.reduce((most, x) => Math.max(most, value(x)), -Infinity);
  return list.filter((x) => value(x) > top - 1e-9);
}

function levelsOf({ ranking, ratings }) {
  if (ranking) return ranking.map(asList);
  const values = [...new Set(Object.values(ratings))].sort((a, b) => b - a);
  return values.map((value) => Object.keys(ratings).filter((item) => ratings[item] === value));
}

/** A person's levels, and a number for each gap that orders them. Ratings may have up to six decimals. */
function describePerson(person) {
  const levels = levelsOf(person);
  const level = (item) => levels.findIndex((items) => items.includes(item));
  const tiers = person.gaps?.map((tier) => (Array.isArray(tier[0]) ? tier : [tier]));
  const size = (p, q) => {
    if (person.ratings) return Math.round((person.ratings[levels[p][0]] - person.ratings[levels[q][0]]) * 1e6);
    return tiers ? -tiers.findIndex((tier) => tier.some(([a, b]) => level(a) === p && level(b) === q)) : q - p;
  };
  const sizes = levels.flatMap((_, q) => levels.slice(0, q).map((_, p) => size(p, q)));
  return { levels, level, size, sizes, distinct: [...new Set(sizes)] };
}

export function bruteForce(document) {
  const stated = document.items.map((item) => (typeof item === "string" ? { id: item } : item));
  const seats = stated.some((item) => "capacity" in item) ? 1 : Math.ceil(document.people.length / stated.length);
  const items = stated.map((item) => ({ capacity: seats, min: 0, ...item }));
  const people = document.people.map(describePerson);
  const everybody = [...people.keys()];
  const pinOf = (i) => document.pins?.find(({ person }) => person === document.people[i].id)?.item;
  const isBanned = (i, a) => document.bans?.some(({ person, item }) => person === document.people[i].id && item === a);
  const isOpenTo = (i, a) => {
    const { openTo = [] } = items.find(({ id }) => id === a);
    const { tags = [] } = document.people[i];
    return openTo.length === 0 || openTo.some((one) => tags.some((tag) => tag.toLowerCase() === one.toLowerCase()));
  };
  const openItems = (i) => people[i].levels.flat().filter((a) => isOpenTo(i, a));
  const choices = everybody.map((i) =>
    (pinOf(i) === undefined ? [null, ...openItems(i)] : [pinOf(i)]).filter((a) => !isBanned(i, a)),
  );
  const priorityOf = (i) => document.people[i].priority ?? Number.MAX_VALUE;
  const priorities = [...new Set(everybody.map(priorityOf))].sort((a, b) => a - b);
  const tiers = priorities.map((priority) => everybody.filter((i) => priorityOf(i) === priority));
  const isCanonical = people.every(
    ({ levels, distinct }) => levels.length === items.length && distinct.length === people[0].distinct.length,
  );

  function positionOfLevels(i, p, q) {
    if (p >= q) return p === q ? 0 : -positionOfLevels(i, q, p);
    const { size, sizes, distinct } = people[i];
    const own = size(p, q);
    if (isCanonical) return distinct.filter((other) => other <= own).length / distinct.length;
    const [smaller, equal] = [sizes.filter((other) => other < own), sizes.filter((other) => other === own)];
    return (smaller.length + (equal.length + 1) / 2) / sizes.length;
  }
  const table = people.map(({ levels }, i) => levels.map((_, p) => levels.map((_, q) => positionOfLevels(i, p, q))));
  const s = (i, a, b) => table[i][people[i].level(a)][people[i].level(b)];
  const headStart = everybody.map((i) => priorities.length - 1 - priorities.indexOf(priorityOf(i)));
  const claim = (i, a, b) => s(i, a, b) + Math.sign(s(i, a, b)) * headStart[i];
  const rank = (i, a) => (a === null ? Infinity : people[i].level(a));
  const count = (x, a) => x.filter((held) => held === a).length;

  const isFeasible = (x) =>
    everybody.every((i) => choices[i].includes(x[i])) &&
    items.every(({ id, capacity, min, mayClose }) => {
      const size = count(x, id);
      return size <= capacity && (size >= min || (mayClose && size === 0));
    }) &&
    (document.groups ?? []).every(({ id, capacity, min = 0 }) => {
      const load = total(items.map((item) => (item.groups?.[id] ?? 0) * count(x, item.id)));
      return load <= capacity + 1e-9 && load >= min - 1e-9;
    });
  const hasRoom = (x, a) => a === null || count(x, a) < items.find(({ id }) => id === a).capacity;
  const feasible = choices
    .reduce((partial, own) => partial.flatMap((x) => own.filter((a) => hasRoom(x, a)).map((a) => [...x, a])), [[]])
    .filter(isFeasible);

  const paretoDominates = (x, y) =>
    everybody.every((i) => rank(i, x[i]) <= rank(i, y[i])) && everybody.some((i) => rank(i, x[i]) < rank(i, y[i]));
  const pairs = everybody.flatMap((j) => everybody.slice(0, j).map((i) => [i, j]));
  const holdTwo = (x, i, j) => x[i] !== null && x[j] !== null && x[i] !== x[j];
  const margin = (x, i, j) => claim(i, x[i], x[j]) - claim(j, x[i], x[j]);
  function dominates(x, y) {
    const flipped = pairs.filter(([i, j]) => x[i] === y[j] && x[j] === y[i] && holdTwo(x, i, j));
    return flipped.every(([i, j]) => margin(x, i, j) >= 0) && flipped.some(([i, j]) => margin(x, i, j) > 0);
  }
  const couldSwap = (x, i, j) => holdTwo(x, i, j) && choices[i].includes(x[j]) && choices[j].includes(x[i]);
  const placed = (x) => x.filter((a) => a !== null).length;
  const bestByTier = (among, worth) =>
    tiers.reduce((kept, tier) => highest(kept, (x) => total(tier.map((i) => worth(i, x[i])))), among);
  const fullestOf = (among) => bestByTier(among, (_, a) => Number(a !== null));
  const fullest = fullestOf(feasible);
  const mostPlaced = placed(fullest[0] ?? []);

  function scoreOf(rule, i, a) {
    const [level, last] = [a === null ? -1 : people[i].level(a), people[i].levels.length - 1];
    if (level < 0) return 0;
    if (rule === "utilitarian") return document.people[i].ratings[a];
    if (last === 0) return 1;
    if (rule === "borda") return 1 - level / last;
    if (rule === "positional") return Math.max(...table[i][level]);
    const mean = (p) => total(table[i][p]) / (last + 1);
    return (mean(level) - mean(last)) / (mean(0) - mean(last));
  }
  const score = (rule, x) => total(x.map((a, i) => scoreOf(rule, i, a)));

  // Whatever dominates an allocation has a lower sum of ranks, so in this order the efficient ones come first.
  const sumOfRanks = (x) => total(x.map((a, i) => Math.min(rank(i, a), items.length)));
  const paretoEfficient = [];
  for (const [, x] of feasible.map((x) => [sumOfRanks(x), x]).sort((a, b) => a[0] - b[0])) {
    if (!paretoEfficient.some((y) => paretoDominates(y, x))) paretoEfficient.push(x);
  }
  const isParetoEfficient = (x) => !paretoEfficient.some((y) => paretoDominates(y, x));
  const isIntensityEfficient = (x) => isParetoEfficient(x) && !paretoEfficient.some((y) => dominates(y, x));

  return {
    s,
    claim,
    rank,
    feasible,
    isFeasible,
    placed,
    mostPlaced,
    /** Whether it places the most of each tier in turn. */
    isFullest: (x) => fullestOf([x, fullest[0]]).includes(x),
    paretoDominates,
    dominates,
    paretoEfficient,
    isParetoEfficient,
    isIntensityEfficient,
    score,
    intensityEfficient: () => paretoEfficient.filter(isIntensityEfficient),
    inversions: (x) => pairs.filter(([i, j]) => couldSwap(x, i, j) && margin(x, i, j) < 0).length,
    /** The allocations that place the most of each tier in turn, and then have the highest score in each. */
    best: (rule, among = fullest) => bestByTier(among, (i, a) => scoreOf(rule, i, a)),
    /** Those that keep a seat for the most who had one, then place the most of each tier, then move the fewest. */
    leastChanged(earlier) {
      const keeping = highest(feasible, (x) => x.filter((a, i) => a !== null && earlier[i] !== null).length);
      return highest(fullestOf(keeping), (x) => x.filter((a, i) => a !== null && a === earlier[i]).length);
    },
    toAssignment: (x) => document.people.map(({ id }, i) => ({ person: id, item: x[i] })),
    fromAssignment: (assignment) =>
      document.people.map(({ id }) => assignment.find(({ person }) => person === id).item),
  };
}
