export const ranker = (id, ...ranking) => ({ id, ranking });
export const rater = (id, ratings) => ({ id, ratings });
export const seat = (id, more = {}) => ({ id, capacity: 1, ...more });
export const given = (places) => Object.entries(places).map(([person, item]) => ({ person, item }));

/** Ada and Ben rank alike, but a matters far more to Ada. */
export const CONTEST = {
  items: ["a", "b", "c"],
  people: [
    rater("Ada", { a: 10, b: 2, c: 1 }),
    rater("Ben", { a: 10, b: 9, c: 1 }),
    rater("Cleo", { a: 1, b: 2, c: 9 }),
  ],
};

/** People "1", "2" … with rankings spelt as letters. */
export const ranked = (items, ...rankings) => ({
  items: typeof items === "string" ? [...items] : items,
  people: rankings.map((ranking, index) => ({ id: String(index + 1), ranking: [...ranking] })),
});
