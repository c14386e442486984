import type { Control } from "../../base/control.ts";
import { range, sum } from "../../base/integers.ts";
import { createRandom } from "../../base/random.ts";
import { toRanking } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { NONE, type Person, type Problem } from "../../problem/problem.ts";
import type { RuleName } from "../../rules/types.ts";
import { restated, sortedTies } from "../profiles/statements.ts";
import { ratingScaleFor, requireRoomToExaggerate } from "../simulation/exaggerate.ts";
import { asReported } from "../simulation/reports.ts";
import { answerWithTrick, USUAL_QUESTIONS } from "../simulation/respondents.ts";
import { meanProspect, type Prospect, prospectOf } from "../simulation/welfare.ts";
import { marginOf, mean } from "../study/estimates.ts";
import { oddsOf, runRule, unlessRefused } from "../study/run-rule.ts";
import { ALL_TACTICS, everyMisreport, type Misreport, someMisreports, type Tactic } from "./misreports.ts";

// The best of many reports looks good on the lotteries that chose it even when it is only lucky. So reports are
// chosen on one set of lotteries and measured on a fresh one, each against the truth under the very same seeds.

export interface Attempt extends Prospect {
  tactic: Tactic;
  /** In value, over telling the truth. */
  gain: number;
  /** Half the width of the gain's 95% interval. */
  margin: number;
}

export interface PersonTrial {
  person: string;
  /** Whether no possible report of the chosen tactics was left out. */
  exhaustive: boolean;
  reports: number;
  truthful: Prospect;
  /** The best report of each tactic that seemed to beat the truth, the most promising first. */
  attempts: Attempt[];
  /** What the first attempt says. */
  statement?: Statement;
}

export interface TrialSetting {
  document: ProblemDocument;
  lottery: string;
  person: string;
  rule: RuleName;
  tactics: readonly Tactic[];
  /** When given, the honest report is a ranking and this many answers. */
  questions?: number;
  error?: number;
  reports: number;
  lotteries: number;
  control: Control;
}

const FRESH_LOTTERIES_EACH = 4;
/** Values are sums of doubles, and this is far above their rounding. */
export const NOISE = 1e-9;
const PRIORITY_ORDERS = [1, 1, 2, 6, 24];

/** Among very few people, no priority order comes again until all have come, which takes out most of the luck. */
function drawLotteries({ document, lottery }: TrialSetting, purpose: string, count: number): string[] {
  const orders = PRIORITY_ORDERS[document.people.length];
  const seeds: string[] = [];
  const seen = new Set<string>();
  for (let draw = 0; seeds.length < count; draw++) {
    const seed = `${lottery}/${purpose}/${draw}`;
    if (orders !== undefined) {
      const order = JSON.stringify(compile(document, seed).people.map(({ id }) => id));
      if (seen.has(order)) continue;
      if (seen.add(order).size === orders) seen.clear();
    }
    seeds.push(seed);
  }
  return seeds;
}

/** Plays one lottery, with the person saying the statement or else the truth. */
type Play = (seed: string, statement?: Statement) => Promise<Prospect>;

function createPlay({ rule, control }: TrialSetting, truth: Problem, honest: ProblemDocument, self: Person): Play {
  return async (seed, statement) => {
    const people = honest.people.map((one) => (statement && one.id === self.id ? restated(one, statement) : one));
    const problem = compile({ ...honest, people }, seed);
    const odds = oddsOf(problem, await runRule(rule, problem, control))[problem.personIndex.get(self.id) ?? NONE];
    const trueItem = (item: number) => truth.itemIndex.get(problem.items[item]?.id) ?? NONE;
    return prospectOf(
      self,
      odds.map(({ item, chance }) => ({ item: trueItem(item), chance })),
    );
  };
}

async function playAll(play: Play, seeds: readonly string[], statement?: Statement): Promise<Prospect[]> {
  const prospects: Prospect[] = [];
  for (const seed of seeds) prospects.push(await play(seed, statement));
  return prospects;
}

/** How far a report falls short of always giving the first choice. It stops on reaching `bound`. */
async function regretOf(play: Play, seeds: readonly string[], statement: Statement, bound: number): Promise<number> {
  let regret = 0;
  for (const seed of seeds) {
    if (regret >= bound) break;
    regret += 1 - (await play(seed, statement)).value;
  }
  return regret;
}

/** For each tactic, its best report where that beats the truth on these lotteries. The best of all comes first. */
async function shortlist(play: Play, seeds: readonly string[], misreports: readonly Misreport[], control: Control) {
  const regrets = (await playAll(play, seeds)).map(({ value }) => 1 - value);
  // Most reports fail where the truth does, so those lotteries come first.
  const worstFirst = range(seeds.length)
    .sort((a, b) => regrets[b] - regrets[a])
    .map((place) => seeds[place]);
  const best = new Map<Tactic, Misreport & { regret: number }>();
  for (const [tried, misreport] of misreports.entries()) {
    const bound = (best.get(misreport.tactic)?.regret ?? sum(regrets)) - NOISE;
    if (bound <= 0) continue;
    await control.checkpoint({ stage: "Trying reports", spent: tried / misreports.length });
    const regret = await unlessRefused(regretOf(play, worstFirst, misreport.statement, bound));
    if (regret !== undefined && regret < bound) best.set(misreport.tactic, { ...misreport, regret });
  }
  return ALL_TACTICS.flatMap((tactic) => best.get(tactic) ?? []).sort((a, b) => a.regret - b.regret);
}

function byDemand({ people, items }: Problem, self: Person): string[] {
  const demand = items.map(() => 0);
  for (const { listed, preference } of people) {
    for (let place = 0; preference.levels[place] === 0; place++) demand[listed[place]]++;
  }
  const pressure = (item: number) => demand[item] / Math.max(1, items[item].capacity);
  return [...self.listed].sort((a, b) => pressure(b) - pressure(a) || a - b).map((item) => items[item].id);
}

function misreportsOf({ rule, tactics, reports, lottery }: TrialSetting, problem: Problem, self: Person) {
  const truth = sortedTies(self.preference);
  const scale = ratingScaleFor(rule, problem);
  const every = scale ? undefined : everyMisreport(truth)?.filter(({ tactic }) => tactics.includes(tactic));
  if (every && every.length <= reports) return { misreports: every, exhaustive: true };
  if (truth.length === 0 || tactics.every((tactic) => tactic === "trick")) return { misreports: [], exhaustive: true };
  if (!scale) requireRoomToExaggerate(range(reports).fill(truth.length));
  const random = createRandom(lottery, "misreports", self.id);
  const misreports = someMisreports({ truth, byDemand: byDemand(problem, self), scale, random }, tactics, reports);
  return { misreports, exhaustive: false };
}

/** The most that one person can gain by a false report, when everybody else's stays as it is. */
export async function bestMisreport(setting: TrialSetting): Promise<PersonTrial> {
  const { document, lottery, person, tactics, questions, error, lotteries, control } = setting;
  const truth = compile(document, lottery);
  const self = truth.people[truth.personIndex.get(person) ?? NONE];
  const play = createPlay(setting, truth, (await asReported(truth, { questions, error }, control)).document, self);
  const { misreports, exhaustive } = misreportsOf(setting, truth, self);
  if (tactics.includes("trick")) {
    const statement = answerWithTrick(
      { ranking: toRanking(sortedTies(self.preference)) },
      questions ?? USUAL_QUESTIONS,
    );
    misreports.push({ tactic: "trick", statement });
  }
  const promising = await shortlist(play, drawLotteries(setting, "choose", lotteries), misreports, control);

  const fresh = drawLotteries(setting, "measure", lotteries * FRESH_LOTTERIES_EACH);
  const honest = await playAll(play, fresh);
  const trial: PersonTrial = {
    person,
    exhaustive,
    reports: misreports.length,
    truthful: meanProspect(honest),
    attempts: [],
  };
  for (const { tactic, statement } of promising) {
    const prospects = await unlessRefused(playAll(play, fresh, statement));
    if (!prospects) continue;
    const gains = prospects.map(({ value }, place) => value - honest[place].value);
    trial.attempts.push({ tactic, ...meanProspect(prospects), gain: mean(gains), margin: marginOf(gains) ?? 0 });
    trial.statement ??= statement;
  }
  return trial;
}
