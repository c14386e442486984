import { expand, type ProblemDocument, type RosterEntry, type Standing } from "./document.ts";

/** Anybody's tags and priority, whether they stand with their list or on the roster. */
export function standingsOf({ roster }: ProblemDocument): (person: RosterEntry) => Standing {
  const listed = new Map((roster ?? []).map((entry) => expand<RosterEntry>(entry)).map((entry) => [entry.id, entry]));
  return ({ id, tags, priority }) => ({
    tags: tags?.length ? tags : listed.get(id)?.tags,
    priority: priority ?? listed.get(id)?.priority,
  });
}

/** Each priority's tier, from 0. Those without one share the last. */
export function tiersOf(standings: readonly Standing[]): { tiers: number; tierOf: number[] } {
  const priorities = standings.map(({ priority }) => priority ?? Infinity);
  const distinct = [...new Set(priorities)].sort((a, b) => a - b);
  const places = new Map(distinct.map((priority, tier) => [priority, tier]));
  return { tiers: Math.max(1, distinct.length), tierOf: priorities.map((priority) => places.get(priority) ?? 0) };
}
