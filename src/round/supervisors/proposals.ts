import { isSameData } from "../../base/same-data.ts";
import { claimId, currentId } from "../../formats/merge/former-ids.ts";
import type { Message } from "../../messages/catalogue.ts";
import { supervisorIssue } from "../../messages/issues/supervisors.ts";
import { equalShare } from "../../problem/items.ts";
import { tagKeys } from "../../problem/tags.ts";
import { RoundConflict } from "../conflict.ts";
import type { Plan, RoundItem } from "../state.ts";
import { itemsOf } from "./stages.ts";
import type { Project, Proposal, ShownProposal } from "./types.ts";

const MOST_PROPOSALS = 100;

/** `seats` are those of an item that states none. */
export function projectOf({ id, label, description = "", capacity, openTo = [] }: RoundItem, seats = 1): Project {
  return { label: label || id, description, capacity: capacity ?? seats, openTo: [...openTo] };
}

export const titleOf = ({ wanted, present }: ShownProposal) => wanted.label ?? present?.label ?? "";

const isSameTitle = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

/** Leaves out any whose supervisor has gone, or whose item has gone or passed to somebody else. */
export function standingProposals(plan: Plan, proposals: readonly Proposal[], seats?: number): ShownProposal[] {
  const idNow = currentId(plan.items);
  return proposals.flatMap((proposal): ShownProposal[] => {
    if (!plan.groups.some(({ id }) => id === proposal.group)) return [];
    if (proposal.item === null) return [{ ...proposal, present: null }];
    const item = itemsOf(plan, proposal.group).find(({ id }) => id === idNow(proposal.item as string));
    return item ? [{ ...proposal, item: item.id, present: projectOf(item, seats) }] : [];
  });
}

/** What is kept of a supervisor's wish for an item that stands as `present`, or for a new one. */
export function wishFor(project: Project, present: Project | undefined, takenTitles: string[], waiting: number) {
  if (waiting >= MOST_PROPOSALS)
    throw new RoundConflict(supervisorIssue("too-many-proposals", { most: MOST_PROPOSALS }));
  if (project.label !== present?.label && takenTitles.some((title) => isSameTitle(title, project.label))) {
    throw new RoundConflict(supervisorIssue("own-title-taken", { label: project.label }));
  }
  if (!present) return project;
  const comparable = (each: Project) => ({ ...each, openTo: tagKeys(each.openTo) });
  const [before, after] = [comparable(present), comparable(project)];
  const changed = (Object.keys(before) as (keyof Project)[]).filter(
    (field) => !isSameData(before[field], after[field]),
  );
  if (changed.length === 0) throw new RoundConflict(supervisorIssue("proposal-changes-nothing", {}));
  return Object.fromEntries(changed.map((field) => [field, project[field]])) as Partial<Project>;
}

function withWish(item: RoundItem, wanted: Partial<Project>): RoundItem {
  const { description, openTo, ...rest } = { ...item, ...wanted };
  return { ...rest, ...(description && { description }), ...(openTo?.length && { openTo }) };
}

/** The plan with these proposals in it, and what the coordinator should know first. */
export function withAccepted(plan: Plan, accepted: readonly ShownProposal[]): { plan: Plan; consequences: Message[] } {
  const taken = new Set([...plan.items, ...(plan.removed ?? [])].map(({ id }) => id));
  for (const { formerIds = [] } of plan.items) for (const id of formerIds) taken.add(id);
  const items = new Map(plan.items.map((item) => [item.id, item]));
  const consequences: Message[] = [];
  for (const { item, group, wanted } of accepted) {
    const { label } = wanted;
    if (
      label &&
      [...items.values()].some((other) => other.id !== item && isSameTitle(other.label || other.id, label))
    ) {
      consequences.push(supervisorIssue("proposed-title-taken", { label, group }));
    }
    const id = item ?? claimId(taken, [label]);
    items.set(id, withWish(items.get(id) ?? { id, groups: { [group]: 1 } }, wanted));
  }
  const unstated = [...items.values()].filter(({ capacity }) => capacity === undefined).length;
  if (equalShare(plan.items, 1) !== undefined && unstated > 0 && unstated < items.size) {
    consequences.push(supervisorIssue("proposal-sets-first-seats", { items: unstated }));
  }
  return { plan: { ...plan, items: [...items.values()] }, consequences };
}
