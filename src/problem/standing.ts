import type { Issue } from "../base/errors.ts";
import { isSameData } from "../base/same-data.ts";
import { documentIssue } from "../messages/issues/document.ts";
import { expand, type ProblemDocument, type RosterEntry, type Standing } from "./document.ts";
import { tagKeys } from "./tags.ts";

/** Anybody's tags and priority, whether they stand with their list or on the roster. */
export function standingsOf({ roster }: Pick<ProblemDocument, "roster">): (person: RosterEntry) => Standing {
  const listed = new Map((roster ?? []).map((entry) => expand<RosterEntry>(entry)).map((entry) => [entry.id, entry]));
  return ({ id, tags, priority }) => ({
    tags: (tags?.length ? tags : listed.get(id)?.tags) ?? undefined,
    priority: priority ?? listed.get(id)?.priority ?? undefined,
  });
}

/** Where a person's own entry and the roster both speak, to choose between them would be a guess. */
export function disagreements(document: ProblemDocument): Issue[] {
  if (!document.roster) return [];
  const standingOf = standingsOf(document);
  return document.people.flatMap((person, row) => {
    const [taken, listed] = [standingOf(person), standingOf({ id: person.id })];
    return [
      listed.tags?.length && !isSameData(tagKeys(listed.tags), tagKeys(taken.tags)) && "tags",
      listed.priority !== undefined && listed.priority !== taken.priority && "priority",
    ]
      .filter((field) => typeof field === "string")
      .map((field) => documentIssue("roster-disagrees", { path: `people[${row}].${field}`, person: person.id, field }));
  });
}

/** Each priority's tier, from 0. Those without one share the last. */
export function tiersOf(standings: readonly Standing[]): { tiers: number; tierOf: number[] } {
  const priorities = standings.map(({ priority }) => priority ?? Infinity);
  const distinct = [...new Set(priorities)].sort((a, b) => a - b);
  const places = new Map(distinct.map((priority, tier) => [priority, tier]));
  return { tiers: Math.max(1, distinct.length), tierOf: priorities.map((priority) => places.get(priority) ?? 0) };
}
