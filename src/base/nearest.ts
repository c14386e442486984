const LONGEST_COMPARED = 64;
const MOST_SLIPS = 4;

/** The optimal string alignment distance: Levenshtein's, where swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  let [before, above]: number[][] = [[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1), above[j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    [before, above] = [above, row];
  }
  return above[b.length];
}

function nearestWithin(name: string, known: Iterable<string>, reach: (typed: number, meant: number) => number) {
  const typed = name.slice(0, LONGEST_COMPARED).toLowerCase();
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const candidate of known) {
    const compared = candidate.slice(0, LONGEST_COMPARED).toLowerCase();
    const most = Math.min(bestDistance - 1, reach(typed.length, compared.length));
    if (Math.abs(compared.length - typed.length) > most) continue;
    const distance = editDistance(typed, compared);
    if (distance <= most) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The known name that a mistyped one most likely meant, if at most a third of it differs. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  return nearestWithin(name, known, (typed, meant) => Math.min(MOST_SLIPS, Math.floor(Math.max(typed, meant) / 3)));
}

/** The field that a mistyped or shortened one meant. It reaches further, since to miss one would change a problem. */
export function nearestField(field: string, known: readonly string[]): string | undefined {
  const lookalikes = known.filter((name) => name.slice(0, 2).toLowerCase() === field.slice(0, 2).toLowerCase());
  return nearestWithin(field, lookalikes, (typed) => Math.max(2, Math.ceil(typed / 2)));
}
