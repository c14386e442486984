/** Remembers the result for each count. Callers share it, and must not change it. */
export function onePerCount<Result>(make: (count: number) => Result): (count: number) => Result {
  return remembering(new Map(), make);
}

/** Remembers the result for as long as the object lives. */
export function onePerObject<Key extends object, Result>(make: (key: Key) => Result): (key: Key) => Result {
  return remembering(new WeakMap(), make);
}

function remembering<Key, Result>(
  known: { get(key: Key): Result | undefined; set(key: Key, result: Result): unknown },
  make: (key: Key) => Result,
): (key: Key) => Result {
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      result = make(key);
      known.set(key, result);
    }
    return result;
  };
}
