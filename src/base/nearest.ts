const LONGEST_COMPARED = 64;

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 1; j <= b.length; j++) {
      const best = Math.min(diagonal + (a[i - 1] === b[j - 1] ? 0 : 1), row[j] + 1, row[j - 1] + 1);
      diagonal = row[j];
      row[j] = best;
    }
  }
  return row[b.length];
}

/** The known name that a mistyped one most likely meant, if any is near. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const typed = name.slice(0, LONGEST_COMPARED).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.ceil(typed.length / 2)) + 1;
  for (const candidate of known) {
    const compared = candidate.slice(0, LONGEST_COMPARED).toLowerCase();
    if (Math.abs(compared.length - typed.length) >= bestDistance) continue;
    const distance = editDistance(typed, compared);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}
