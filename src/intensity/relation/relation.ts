import { remembered } from "../../base/memo.ts";
import { allSpans, countGaps, gapIndex } from "../gaps.ts";
import type { GapComparison, GapTable, Relation, Span } from "../types.ts";

/** The gaps in order: their doubled midranks, and how many sizes there are. */
export interface RankedGaps {
  readonly table: GapTable;
  readonly sizes: number;
}

/** A relation that puts its gaps in order only when first asked, since validation and Borda scores never ask. */
export class LazyRelation implements Relation {
  private ranked: RankedGaps | undefined = undefined;
  private dense: GapTable | undefined = undefined;

  constructor(
    readonly levels: number,
    private readonly rank: () => RankedGaps,
  ) {}

  private get order(): RankedGaps {
    this.ranked ??= this.rank();
    return this.ranked;
  }

  get sizes(): number {
    return this.order.sizes;
  }

  /** Each gap lies on a chain of L − 1 nested gaps, so with that few sizes its size is its width. */
  get isLinear(): boolean {
    return this.sizes < Math.max(this.levels, 1);
  }

  get doubleMidranks(): GapTable {
    return this.order.table;
  }

  get denseRanks(): GapTable {
    this.dense ??= closeRanks(this.order, countGaps(this.levels));
    return this.dense;
  }

  denseRank(p: number, q: number): number {
    return lookUp(this.denseRanks, p, q);
  }

  doubleMidrank(p: number, q: number): number {
    return lookUp(this.doubleMidranks, p, q);
  }
}

function lookUp({ row, column, values }: GapTable, p: number, q: number): number {
  return values[row[p] + column[q]];
}

function wholeNumbers(length: number, largest: number): GapTable["values"] {
  return largest < 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

function closeRanks({ table, sizes }: RankedGaps, gaps: number): GapTable {
  const denseOf = new Uint32Array(2 * gaps + 1);
  for (let place = 0; place < table.values.length; place++) denseOf[table.values[place]] = 1;
  denseOf[0] = 0;
  for (let midrank = 1; midrank < denseOf.length; midrank++) denseOf[midrank] += denseOf[midrank - 1];
  const values = wholeNumbers(table.values.length, sizes);
  for (let place = 0; place < values.length; place++) values[place] = denseOf[table.values[place]];
  return { row: table.row, column: table.column, values };
}

/** 0, 1, … count − 1, shared. */
export const counting = remembered((count: number) => Int32Array.from({ length: count }, (_, index) => index));

const columnStarts = remembered((levels: number) => counting(levels).map((q) => gapIndex(0, q)));

/** A table with a place for each gap, at its `gapIndex`. */
export function tableByIndex(levels: number): GapTable {
  const gaps = countGaps(levels);
  return { row: counting(levels), column: columnStarts(levels), values: wholeNumbers(gaps, 2 * gaps) };
}

/** Turns the number of gaps of each size, smallest first, into doubled midranks, in place. Returns the sizes met. */
function countsToMidranks(counts: GapTable["values"]): number {
  let smaller = 0;
  let sizes = 0;
  for (let size = 0; size < counts.length; size++) {
    const count = counts[size];
    // Whether a size is met cannot be foreseen, so a branch would be slow.
    const isMet = (0 - count) >>> 31;
    counts[size] = isMet * (2 * smaller + count + 1);
    smaller += count;
    sizes += isMet;
  }
  return sizes;
}

function countDistances(depths: Int32Array, counts: GapTable["values"]): void {
  for (let q = 1; q < depths.length; q++) {
    for (let p = 0, depth = depths[q]; p < q; p++) counts[depth - depths[p]]++;
  }
}

function lookUpDistances(depths: Int32Array, midranks: GapTable["values"], into: GapTable["values"]): void {
  for (let q = 1, gap = 0; q < depths.length; q++) {
    for (let p = 0, depth = depths[q]; p < q; p++) into[gap++] = midranks[depth - depths[p]];
  }
}

/** For levels at whole, rising depths from 0. It counts the gaps of each distance, so these must be short. */
export function rankByDistance(depths: Int32Array): RankedGaps {
  const gaps = countGaps(depths.length);
  const longest = depths.at(-1) ?? 0;
  const midranks = wholeNumbers(longest + 1, 2 * gaps);
  countDistances(depths, midranks);
  const sizes = countsToMidranks(midranks);
  // The table has a place for each distance or for each gap, whichever are fewer.
  if (longest <= gaps)
    return { sizes, table: { row: depths.map((depth) => -depth), column: depths, values: midranks } };
  const table = tableByIndex(depths.length);
  lookUpDistances(depths, midranks, table.values);
  return { sizes, table };
}

/** For a whole size from 0 to `largest` at each `gapIndex`. */
export function rankBySize(levels: number, sizeOf: Int32Array, largest: number): RankedGaps {
  const table = tableByIndex(levels);
  const midranks = wholeNumbers(largest + 1, 2 * sizeOf.length);
  for (let gap = 0; gap < sizeOf.length; gap++) midranks[sizeOf[gap]]++;
  const sizes = countsToMidranks(midranks);
  for (let gap = 0; gap < sizeOf.length; gap++) table.values[gap] = midranks[sizeOf[gap]];
  return { table, sizes };
}

export const linearRelation = remembered<number, Relation>(
  (levels) => new LazyRelation(levels, () => rankByDistance(counting(levels))),
);

/** The gaps in groups of one size, largest first. */
export function gapsBySize(relation: Relation): Span[][] {
  const groups = Array.from({ length: relation.sizes }, (): Span[] => []);
  for (const span of allSpans(relation.levels)) groups[relation.sizes - relation.denseRank(...span)].push(span);
  return groups;
}

/** The larger gap first, and equal gaps as given. */
export function compareGaps(relation: Relation, first: Span, second: Span): GapComparison {
  const lead = relation.doubleMidrank(...first) - relation.doubleMidrank(...second);
  if (lead === 0) return { kind: "same", first, second };
  return lead > 0 ? { kind: "more", first, second } : { kind: "more", first: second, second: first };
}

/** Each gap against the next, from the largest to the smallest, which settles the whole order. */
export function chainOf(relation: Relation): GapComparison[] {
  const spans = gapsBySize(relation).flat();
  return spans.slice(1).map((span, index) => compareGaps(relation, spans[index], span));
}
