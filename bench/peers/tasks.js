// Seeded tasks for the assignment solver alone.
import { importSource } from "../support.js";

const { createRandom } = await importSource("src/base/random.ts");

const SKEWED = { columns: 500, listed: 10, skew: 1 };
export const OTHER_TASKS = {
  "5,000 list 10 of 500, skewed": { ...SKEWED, rows: 5000 },
  "50,000 list 10 of 500, skewed": { ...SKEWED, rows: 50_000 },
  "the same, seats for 35,000": { ...SKEWED, rows: 50_000, seats: 70 },
  "the same, so skewed that many go without": { ...SKEWED, rows: 50_000, skew: 1.6 },
  "50,000 rate 10 of 500, scores to 10⁹": { ...SKEWED, rows: 50_000, top: 1e9 },
  "5,000 rank 100": { rows: 5000, columns: 100, agreement: 1 },
  "5,000 rate 100, scores to 10⁹": { rows: 5000, columns: 100, agreement: 1, top: 1e9 },
  "1,200 rate 40, scores to 10⁹": { rows: 1200, columns: 40, agreement: 1, top: 1e9 },
  "1,000 × 1,000, identical ranks": { rows: 1000, columns: 1000, agreement: 1e9 },
  "300 rank 60 that take 5–8 or close": { rows: 300, columns: 60, agreement: 1, least: 5, seats: 8 },
  "1,000 list 10 of 100 that take 10–16 or close": { ...SKEWED, rows: 1000, columns: 100, least: 10, seats: 16 },
  "1,200 rate 60 that take 20–30 or close": { rows: 1200, columns: 60, agreement: 1, least: 20, seats: 30, top: 1e6 },
};

/**
 * A row's liking for a column is the column's appeal plus noise. Appeal is normal with deviation `agreement`, or with
 * `skew` follows Zipf's law. Scores are Borda's, or the likings stretched over 0 … `top`.
 */
export function generate({ rows, columns, listed = columns, agreement, skew, top, seats = rows / columns, least = 0 }) {
  const random = createRandom("solver", rows, columns);
  const exponential = () => -Math.log(1 - random.next());
  const normal = () => Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * random.next());
  const noise = skew ? () => -Math.log(exponential()) : normal;
  const appeal = Array.from({ length: columns }, (_, at) => (skew ? -skew * Math.log(at + 1) : agreement * normal()));
  const column = new Int32Array(rows * listed);
  const score = new Float64Array(rows * listed);
  for (let row = 0; row < rows; row++) {
    const liking = appeal.map((shared) => shared + noise());
    const list = [...liking.keys()].sort((a, b) => liking[b] - liking[a]).slice(0, listed);
    const [best, worst] = [liking[list[0]], liking[list.at(-1)]];
    const scoreOf = (at, rank) => (top ? Math.round((top * (liking[at] - worst)) / (best - worst)) : listed - 1 - rank);
    column.set(list, row * listed);
    score.set(list.map(scoreOf), row * listed);
  }
  const start = Int32Array.from({ length: rows + 1 }, (_, row) => row * listed);
  const each = (value) => new Int32Array(columns).fill(value);
  const limits = { capacity: each(seats), minimum: each(least), mayClose: Uint8Array.from(each(1)), groups: [] };
  return { edges: { start, column }, score, limits };
}
