const SHORT_RUN = 24;

/** Sorts numeric keys with a tag each, by spreading them over as many buckets as there are keys. */
class KeySorter {
  readonly keys: Float64Array;
  readonly tags: Int32Array;
  private readonly spareKeys: Float64Array;
  private readonly spareTags: Int32Array;
  private readonly bucketStarts: Int32Array;

  constructor(readonly capacity: number) {
    this.keys = new Float64Array(capacity);
    this.tags = new Int32Array(capacity);
    this.spareKeys = new Float64Array(capacity);
    this.spareTags = new Int32Array(capacity);
    this.bucketStarts = new Int32Array(capacity + 1);
  }

  /** Sorts the places from … to − 1, whose keys are whole numbers. */
  sort(from: number, to: number): void {
    const crowded = to - from > SHORT_RUN ? [from, to] : [];
    while (crowded.length > 0) {
      const end = crowded.pop() as number;
      this.spread(crowded.pop() as number, end, crowded);
    }
    this.insertionSort(from, to);
  }

  /** Leaves each key in its bucket, and adds the bounds of the buckets that need spreading in turn. */
  private spread(from: number, to: number, crowded: number[]): void {
    const { keys, tags, spareKeys, spareTags, bucketStarts } = this;
    let least = keys[from];
    let most = least;
    for (let place = from; place < to; place++) {
      const key = keys[place];
      if (key < least) least = key;
      if (key > most) most = key;
    }
    if (least === most) return;
    const buckets = to - from;
    const scale = (buckets - 1) / (most - least);
    spareKeys.set(keys.subarray(from, to), from);
    spareTags.set(tags.subarray(from, to), from);
    bucketStarts.fill(0, 0, buckets);
    for (let place = from; place < to; place++) bucketStarts[((keys[place] - least) * scale) | 0]++;
    for (let bucket = 0, start = from; bucket < buckets; bucket++) {
      const count = bucketStarts[bucket];
      if (count > SHORT_RUN) crowded.push(start, start + count);
      bucketStarts[bucket] = start;
      start += count;
    }
    for (let place = from; place < to; place++) {
      const key = spareKeys[place];
      const target = bucketStarts[((key - least) * scale) | 0]++;
      keys[target] = key;
      tags[target] = spareTags[place];
    }
  }

  private insertionSort(from: number, to: number): void {
    const { keys, tags } = this;
    for (let next = from + 1; next < to; next++) {
      const key = keys[next];
      if (keys[next - 1] <= key) continue;
      const tag = tags[next];
      let place = next;
      for (; place > from && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        tags[place] = tags[place - 1];
      }
      keys[place] = key;
      tags[place] = tag;
    }
  }
}

let lastSorter: WeakRef<KeySorter> | undefined;

/** Reuses the last sorter's memory while it lasts, so its contents hold only until the next call. */
export function sorterFor(count: number): KeySorter {
  let sorter = lastSorter?.deref();
  if (!sorter || sorter.capacity < count) {
    sorter = new KeySorter(count);
    lastSorter = new WeakRef(sorter);
  }
  return sorter;
}
