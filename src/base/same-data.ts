/** Whether two values would be the same JSON, whatever the order of their fields. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const [first, second] = [a, b].map(
    (each) => new Map(Object.entries(each).filter(([, value]) => value !== undefined)),
  );
  return first.size === second.size && [...first].every(([key, value]) => isSameData(value, second.get(key)));
}
