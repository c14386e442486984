/** Computes once for each key. Callers share the value, and must not change it. */
export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return keptIn(new Map(), compute);
}

/** As `remembered`, but only for as long as the key lives. */
export function rememberedWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return keptIn(new WeakMap(), compute);
}

function keptIn<Key, Value>(
  known: { get(key: Key): Value | undefined; has(key: Key): boolean; set(key: Key, value: Value): unknown },
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as Value;
    const computed = compute(key);
    known.set(key, computed);
    return computed;
  };
}
