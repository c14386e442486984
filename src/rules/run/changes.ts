import type { Finding, Verdict } from "../../audit/verdict.ts";
import type { Assignment } from "../../problem/document.ts";
import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";
import type { Changes } from "../types.ts";

/** Each person's earlier item, and whether they had one. People and items may have come and gone since. */
export function earlierSeats({ people, personIndex, itemIndex }: Problem, places: Assignment) {
  const previous: Allocation = new Int32Array(people.length).fill(NONE);
  const hadSeat = new Uint8Array(people.length);
  for (const { person, item } of places) {
    const index = personIndex.get(person);
    if (index === undefined || item === null) continue;
    previous[index] = itemIndex.get(item) ?? NONE;
    hadSeat[index] = 1;
  }
  return { previous, hadSeat };
}

const STANDING: Record<Finding, number> = { no: 0, unknown: 1, yes: 2 };

function isWorse(now: Verdict, before: Verdict): boolean {
  return (
    STANDING[now.paretoEfficient] < STANDING[before.paretoEfficient] ||
    STANDING[now.intensityEfficient] < STANDING[before.intensityEfficient] ||
    now.inversions > before.inversions
  );
}

/** Who moved, came and went. `explain/moves.ts` tells what each move means to its person. */
export function changesBetween(
  before: Assignment,
  after: Assignment,
  verdicts?: { before?: Verdict; after: Verdict },
): Changes {
  const rowOf = new Map<string, number>();
  for (let row = 0; row < before.length; row++) rowOf.set(before[row].person, row);
  // Somebody who is pinned and did not answer may be listed twice.
  const isMet = new Uint8Array(before.length);
  const added = new Set<string>();
  const moves: Changes["moves"] = [];
  for (const { person, item: to } of after) {
    const row = rowOf.get(person);
    if (row === undefined) added.add(person);
    else if (!isMet[row] && before[row].item !== to) moves.push({ person, from: before[row].item, to });
    if (row !== undefined) isMet[row] = 1;
  }
  const removed = before.filter(({ person }, row) => !isMet[row] && rowOf.get(person) === row);
  const changes = { moves, added: [...added], removed: removed.map(({ person }) => person) };
  return verdicts?.before ? { ...changes, verdictWorse: isWorse(verdicts.after, verdicts.before) } : changes;
}
