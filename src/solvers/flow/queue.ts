/** A binary heap of whole numbers, each with a key. An entry may be added more than once. */
export class Queue {
  private readonly keys: number[] = [];
  private readonly entries: number[] = [];
  size = 0;

  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  add(entry: number, key: number): void {
    const { keys, entries } = this;
    let at = this.size++;
    while (at > 0 && keys[(at - 1) >> 1] > key) {
      const above = (at - 1) >> 1;
      keys[at] = keys[above];
      entries[at] = entries[above];
      at = above;
    }
    keys[at] = key;
    entries[at] = entry;
  }

  takeLeast(): number {
    const { keys, entries } = this;
    const least = entries[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let below = 1; below < size; below = 2 * at + 1) {
      if (below + 1 < size && keys[below + 1] < keys[below]) below++;
      if (keys[below] >= key) break;
      keys[at] = keys[below];
      entries[at] = entries[below];
      at = below;
    }
    keys[at] = key;
    entries[at] = entries[size];
    return least;
  }
}
