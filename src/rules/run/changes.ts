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
  const earlier = new Map(before.map(({ person, item }) => [person, item]));
  const later = new Map(after.map(({ person, item }) => [person, item]));
  const changes: Changes = {
    moves: [],
    added: [],
    removed: [...earlier.keys()].filter((person) => !later.has(person)),
  };
  for (const [person, to] of later) {
    const from = earlier.get(person);
    if (from === undefined) changes.added.push(person);
    else if (from !== to) changes.moves.push({ person, from, to });
  }
  return verdicts?.before ? { ...changes, verdictWorse: isWorse(verdicts.after, verdicts.before) } : changes;
}
