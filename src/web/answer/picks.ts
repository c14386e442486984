import type { ParticipantView, ShownItem } from "../../api/participant.ts";
import type { Ranking } from "../../intensity/types.ts";
import type { PageWords } from "../../messages/pages/en.ts";
import { groupCount } from "../../round/answers/list-rule.ts";

/** One line of a list that is being put in order. */
export interface Pick {
  id: string;
  /** As good as the line above. */
  tied: boolean;
}

interface Offer {
  items: readonly ShownItem[];
  list: ParticipantView["list"];
}

export function picksOf(ranking: Ranking): Pick[] {
  return ranking.flatMap((level) => [level].flat().map((id, index) => ({ id, tied: index > 0 })));
}

export function rankingOf(picks: readonly Pick[]): Ranking {
  const levels: string[][] = [];
  for (const { id, tied } of picks) {
    if (!tied || levels.length === 0) levels.push([]);
    levels[levels.length - 1].push(id);
  }
  return levels.map((level) => (level.length === 1 ? level[0] : level));
}

/** Takes a line out, without tying its neighbours to each other. */
export function withoutPick(picks: readonly Pick[], index: number): Pick[] {
  return picks
    .map((pick, at) => (at === index + 1 ? { ...pick, tied: pick.tied && picks[index].tied } : pick))
    .filter((_, at) => at !== index);
}

/** A moved line leaves its tie, and joins another only by landing inside it. */
export function movePick(picks: readonly Pick[], from: number, to: number): Pick[] {
  const others = withoutPick(picks, from);
  others.splice(to, 0, { id: picks[from].id, tied: others[to]?.tied ?? false });
  return others;
}

/** What is left of a list under today's offer, which may have changed since it was made. */
export function fitPicks(picks: readonly Pick[], { items, list }: Offer): Pick[] {
  const offered = new Set(items.map(({ id }) => id));
  const levels = rankingOf(picks).map((level) => [level].flat().filter((id) => offered.has(id)));
  return picksOf(list.ties ? levels : levels.flat());
}

/** What keeps the list from being saved, if anything. */
export function listProblem(picks: readonly Pick[], { items, list }: Offer, { pick }: PageWords): string | undefined {
  if (picks.length < list.fewest) return pick.pickMore(list.fewest - picks.length);
  if (picks.length > list.most) return pick.takeOff(picks.length - list.most);
  if (list.groups === undefined) return undefined;
  const found = groupCount(items.filter((item) => picks.some(({ id }) => id === item.id)));
  return found < list.groups ? pick.moreGroups(found, list.groups) : undefined;
}

/** Whether a saved list could be saved again as it is, which each reply to a question needs. */
export function stillFits(ranking: Ranking, { fewest, most, ties }: Offer["list"]): boolean {
  const { length } = ranking.flat();
  return length >= fewest && length <= most && (ties || length === ranking.length);
}

/** The ids and labels of what is on their saved list and no longer on offer. */
export function goneFrom({ asGiven = [] }: ParticipantView): [string, string][] {
  return asGiven.flatMap(({ item, label, isGone }) => (isGone ? [[item, label]] : []));
}

export function labelsOf(items: readonly ShownItem[]): (id: string) => string {
  const labels = new Map(items.map(({ id, label }) => [id, label]));
  return (id) => labels.get(id) ?? id;
}
