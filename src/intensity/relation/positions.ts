import { rememberedWeakly } from "../../base/memo.ts";
import { countGaps } from "../gaps.ts";
import type { GapTable, Positions, Relation, Scale } from "../types.ts";

const NO_PLACES = new Int32Array(0);
const NO_VALUES = new Uint16Array(0);

/** The one class behind every `Positions`, so that the searches' inner loops can inline it. */
class TabledPositions implements Positions {
  readonly levels: number;
  private isLoaded = false;
  private row: Int32Array = NO_PLACES;
  private column: Int32Array = NO_PLACES;
  private values: GapTable["values"] = NO_VALUES;
  /** Strict relations halve their doubled midranks, which saves a second table. */
  private shift = 0;
  private divisor = 1;

  constructor(
    private readonly scale: Scale,
    private readonly relation: Relation,
  ) {
    this.levels = relation.levels;
  }

  private load(): void {
    const { relation } = this;
    const isCanonical = this.scale === "canonical";
    const gaps = countGaps(this.levels);
    this.shift = isCanonical && relation.sizes === gaps ? 1 : 0;
    this.divisor = Math.max(1, isCanonical ? relation.sizes : 2 * gaps);
    const table = isCanonical && this.shift === 0 ? relation.denseRanks : relation.doubleMidranks;
    this.row = table.row;
    this.column = table.column;
    this.values = table.values;
    this.isLoaded = true;
  }

  get denominator(): number {
    if (!this.isLoaded) this.load();
    return this.divisor;
  }

  numerator(p: number, q: number): number {
    if (!this.isLoaded) this.load();
    if (p < q) return this.values[this.row[p] + this.column[q]] >> this.shift;
    return p === q ? 0 : 0 - (this.values[this.row[q] + this.column[p]] >> this.shift);
  }

  position(p: number, q: number): number {
    return this.numerator(p, q) / this.divisor;
  }

  writeRow(p: number, into: Float64Array): void {
    if (!this.isLoaded) this.load();
    const { row, column, values, shift, divisor, levels } = this;
    for (let q = 0; q < p; q++) into[q] = -(values[row[q] + column[p]] >> shift) / divisor;
    into[p] = 0;
    for (let q = p + 1; q < levels; q++) into[q] = (values[row[p] + column[q]] >> shift) / divisor;
  }

  totals(): Float64Array {
    if (!this.isLoaded) this.load();
    return this.addUp(new Float64Array(this.levels));
  }

  private addUp(totals: Float64Array): Float64Array {
    const { row, column, values, shift } = this;
    for (let q = 1; q < totals.length; q++) {
      const offset = column[q];
      let against = 0;
      for (let p = 0; p < q; p++) {
        const numerator = values[row[p] + offset] >> shift;
        totals[p] += numerator;
        against += numerator;
      }
      totals[q] -= against;
    }
    return totals;
  }
}

const canonical = rememberedWeakly((relation: Relation) => new TabledPositions("canonical", relation));
const midrank = rememberedWeakly((relation: Relation) => new TabledPositions("midrank", relation));

/** People who share a relation get the very same object. */
export function positionsOn(scale: Scale, relation: Relation): Positions {
  return scale === "canonical" ? canonical(relation) : midrank(relation);
}
