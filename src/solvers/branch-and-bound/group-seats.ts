import { loadOf } from "../limit-tree.ts";
import type { ColumnLimits, GroupLimit } from "../model.ts";
import { type Bound, type Candidate, memberToShrink } from "./narrowing.ts";

/** Caps the groups' members at counts that fit. */
export function trimGroups(groups: readonly GroupLimit[], { limits, counts }: Candidate): Bound[] {
  const seats = counts.slice();
  for (const group of groups) {
    while (loadOf(group, seats) > group.capacity) seats[memberToShrink(group, limits, seats)]--;
  }
  return groups.flatMap(({ members }) => members.map(({ column }) => ({ column, atMost: seats[column] })));
}

/**
 * Caps the groups' members at an allowed candidate's counts, then shares out what the groups have left among the
 * members that used all they had, lightest first. Open columns stay open.
 */
export function refillGroups(limits: ColumnLimits, candidate: Candidate): Bound[] {
  const { counts, columnOf } = candidate;
  const seats = counts.slice();
  const memberships = Array.from(counts, (): { group: { spare: number }; load: number }[] => []);
  for (const limit of limits.groups) {
    const group = { spare: limit.capacity - loadOf(limit, counts) };
    for (const { column, load } of limit.members) memberships[column].push({ group, load });
  }

  function grow(column: number): boolean {
    const more = Math.max(1, limits.minimum[column] - seats[column]);
    if (seats[column] + more > Math.min(limits.capacity[column], columnOf.length)) return false;
    if (memberships[column].some(({ group, load }) => more * load > group.spare)) return false;
    for (const { group, load } of memberships[column]) group.spare -= more * load;
    seats[column] += more;
    return true;
  }

  const heaviness = memberships.map((list) => list.reduce((total, { load }) => total + load, 0));
  let growing = [...counts.keys()]
    .filter((column) => heaviness[column] === 0 || counts[column] === candidate.limits.capacity[column])
    .sort((a, b) => heaviness[a] - heaviness[b]);
  while (growing.length > 0) growing = growing.filter(grow);
  return Array.from(seats, (atMost, column) => ({ column, atLeast: Math.min(1, counts[column]), atMost }));
}
