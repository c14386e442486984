import { type ControlOptions, createControl } from "../../base/control.ts";
import { range } from "../../base/integers.ts";
import { requireKnownOptions } from "../../base/known-options.ts";
import { createRandom } from "../../base/random.ts";
import { countGaps, nameSpan } from "../../intensity/gaps.ts";
import { countStrictRelations, listStrictRelations, sampleStrictRelation } from "../../intensity/theory/strict.ts";
import { testUtilityDifference } from "../../intensity/theory/utility-difference.ts";
import type { Gap, Span } from "../../intensity/types.ts";
import type { StudySetting } from "../../messages/issues/lab.ts";
import { itemName } from "../profiles/generate.ts";
import { OptionChecks } from "../study/option-checks.ts";

/** As a problem document writes it. */
export interface StrictRelation {
  ranking: readonly string[];
  gaps: Gap[];
}

export interface RelationOptions extends Pick<ControlOptions, "signal"> {
  /** Only the relations that have a utility-difference form. */
  representable?: boolean;
}

const OPTIONS = ["representable", "signal"];

/** The counts are decimal text, since they soon pass what a number holds. */
export interface RelationCount {
  items: number;
  perRanking: string;
  total: string;
}

/** Seven items have over a thousand million relations on each ranking. */
const MOST_ITEMS_LISTED = 6;
const MOST_ITEMS = 200;
const MOST_GAPS_SAMPLED = 5_000_000;
const PROGRAMS_BETWEEN_CHECKPOINTS = 50;

export function relationOn(ranking: readonly string[], gaps: readonly Span[]): StrictRelation {
  return { ranking, gaps: gaps.map((gap) => nameSpan(ranking, gap)) };
}

function letterRanking(items: number, most: number, setting: StudySetting): string[] {
  const checks = new OptionChecks();
  checks.whole(setting, items, 1, most);
  checks.throwIfAny();
  return range(items).map(itemName);
}

/** Under utilities, (p, q) is to (r, s) as (p, r) is to (q, s). Few relations pass, so few need the full test. */
function passesCrossings(gaps: readonly Span[], items: number): boolean {
  const places: number[] = [];
  for (const [place, [p, q]] of gaps.entries()) places[p * items + q] = place;
  const isLarger = (p: number, q: number, r: number, s: number) => places[p * items + q] < places[r * items + s];
  return gaps.every(([p, q]) => gaps.every(([r, s]) => q >= r || isLarger(p, q, r, s) === isLarger(p, r, q, s)));
}

/** Every strict relation on the ranking a, b, c … */
export async function listRelations(items: number, options: RelationOptions = {}): Promise<StrictRelation[]> {
  requireKnownOptions(options, OPTIONS);
  const { representable, signal } = options;
  const control = createControl({ signal });
  const ranking = letterRanking(items, MOST_ITEMS_LISTED, "items-to-list");
  const relations: StrictRelation[] = [];
  let programs = 0;
  for (const gaps of listStrictRelations(items)) {
    if (representable && !passesCrossings(gaps, items)) continue;
    if (representable && programs++ % PROGRAMS_BETWEEN_CHECKPOINTS === 0) {
      await control.checkpoint({ stage: "Testing relations", spent: 0 });
    }
    const relation = relationOn(ranking, gaps);
    if (!representable || (await testUtilityDifference(relation)).representable) relations.push(relation);
  }
  return relations;
}

export async function countRelations(items: number, options: RelationOptions = {}): Promise<RelationCount> {
  requireKnownOptions(options, OPTIONS);
  const ranking = letterRanking(items, MOST_ITEMS, "items-to-count");
  const perRanking = options.representable
    ? BigInt((await listRelations(items, options)).length)
    : countStrictRelations(items);
  const total = ranking.reduce((product, _, place) => product * BigInt(place + 1), perRanking);
  return { items, perRanking: String(perRanking), total: String(total) };
}

/** Strict relations on the ranking a, b, c …, each drawn uniformly. */
export function sampleRelations(items: number, count: number, options: { seed?: string } = {}): StrictRelation[] {
  requireKnownOptions(options, ["seed"]);
  const ranking = letterRanking(items, MOST_ITEMS, "items-to-draw");
  const checks = new OptionChecks();
  checks.whole("samples", count, 1, Math.floor(MOST_GAPS_SAMPLED / (items + countGaps(items))));
  const random = createRandom(checks.seed(options.seed), "relations");
  checks.throwIfAny();
  return range(count).map(() => relationOn(ranking, sampleStrictRelation(items, random)));
}
