/** Numbers in a row, searched in logarithmic time for the last one above a threshold. */
export class MaxTree {
  private readonly leaves: number;
  private readonly largest: Float64Array;

  constructor(values: Float64Array) {
    this.leaves = 2 ** Math.ceil(Math.log2(values.length + 1));
    this.largest = new Float64Array(2 * this.leaves).fill(-Infinity);
    this.largest.set(values, this.leaves);
    for (let node = this.leaves - 1; node > 0; node--) this.refresh(node);
  }

  remove(index: number): void {
    this.largest[this.leaves + index] = -Infinity;
    for (let node = (this.leaves + index) >> 1; node > 0; node >>= 1) this.refresh(node);
  }

  /** The last index from `first` to `end − 1` whose number is above the threshold. */
  lastAbove(threshold: number, first: number, end: number): number | undefined {
    // Steps leftwards over whole subtrees, entering the first that holds such a number.
    let [node, width] = [this.leaves + end - 1, 1];
    for (let last = end - 1; last >= first; ) {
      if (this.largest[node] > threshold) {
        if (width === 1) return last;
        [node, width] = [2 * node + 1, width / 2];
      } else {
        last -= width;
        for (node--; node % 2 === 1 && node > 1; node >>= 1) width *= 2;
      }
    }
    return undefined;
  }

  private refresh(node: number): void {
    this.largest[node] = Math.max(this.largest[2 * node], this.largest[2 * node + 1]);
  }
}
