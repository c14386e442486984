import { groupLoadsOf } from "../../explain/loads.ts";
import { NO_LIMIT, type Placement } from "../../problem/document.ts";
import { equalShare } from "../../problem/items.ts";
import { tagKey } from "../../problem/tags.ts";
import { standingOf } from "../people/details.ts";
import type { RoundPerson, RoundState } from "../state.ts";
import { applicantsOf } from "./declines.ts";
import { projectOf, standingProposals } from "./proposals.ts";
import { itemsOf, showsStudents, takesDeclines, takesProposals } from "./stages.ts";
import type { Decline, Proposal, SupervisorView } from "./types.ts";

/** What a supervisor's view is drawn from. Most of it is other people's, and must not show. */
export interface Supervised {
  /** Without those who have withdrawn. */
  people: readonly RoundPerson[];
  proposals: readonly Proposal[];
  declines: readonly Decline[];
  published: readonly Placement[];
}

function tagsAmong(people: readonly RoundPerson[]): string[] {
  const tags = people.flatMap((person) => standingOf(person).tags ?? []);
  return [...new Map(tags.map((tag) => [tagKey(tag), tag])).values()].sort();
}

function studentsOf({ plan }: RoundState, group: string, { people, published }: Supervised) {
  const emails = new Map(people.map(({ id, email }) => [id, email || undefined]));
  const seated = published.filter(({ person }) => emails.has(person));
  const loads = groupLoadsOf({ ...plan, roster: people }, seated, (id) => emails.get(id));
  return loads.find(({ id }) => id === group)?.items.map(({ id: item, people }) => ({ item, people })) ?? [];
}

export function supervisorView(round: RoundState, group: string, supervised: Supervised): SupervisorView {
  const { plan, settings, phase, publication } = round;
  const { people, declines } = supervised;
  const seats = equalShare(plan.items, people.length);
  const { capacity = NO_LIMIT, min = 0 } = plan.groups.find(({ id }) => id === group) ?? {};
  const own = supervised.proposals.filter((proposal) => proposal.group === group);
  return {
    round: { title: settings.title, phase, isPublished: publication !== null },
    name: group,
    limit: { most: capacity === NO_LIMIT ? null : capacity, fewest: min },
    items: itemsOf(plan, group).map((item) => ({ id: item.id, ...projectOf(item, seats) })),
    proposing: takesProposals(round)
      ? { proposals: standingProposals(plan, own, seats), tags: tagsAmong(people) }
      : null,
    applicants: takesDeclines(
      round,
      people.some(({ statement }) => statement !== null),
    )
      ? applicantsOf(plan, group, people, declines)
      : null,
    students: showsStudents(round) ? studentsOf(round, group, supervised) : null,
  };
}
