import { sum } from "../../base/integers.ts";
import type { Statement } from "../../intensity/types.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import type { RuleName } from "../../rules/types.ts";
import { meanProspect, type Prospect } from "../simulation/welfare.ts";
import { marginOf, mean } from "../study/estimates.ts";
import { type Attempt, NOISE, type PersonTrial } from "./best-misreport.ts";
import type { Tactic } from "./misreports.ts";

export type ProfileTrial = PersonTrial & { profile: number; problem?: ProblemDocument };

/** Means over all who were tested, each using their best report, or the truth where none seemed better. */
interface Payoff {
  meanGain: number;
  firstChoice: number;
  /** People whose gain is above zero with 95% confidence. */
  gainers: number;
}

export interface RuleGaming extends Payoff {
  rule: RuleName;
  tested: number;
  /** Whether every person tried every report. */
  exhaustive: boolean;
  /** In all, over the people tested. */
  reports: number;
  truthful: Prospect;
  /** Half the width of the 95% interval of `meanGain`, over profiles, or over people where there is one profile. */
  meanGainMargin: number | null;
  tactics: (Payoff & { tactic: Tactic })[];
  /** Absent when there is no gainer. The `problem` is there when it is small and not the caller's own. */
  largest?: Attempt & {
    profile: number;
    person: string;
    truthful: Prospect;
    statement?: Statement;
    problem?: ProblemDocument;
  };
}

const isGain = (attempt?: Attempt) => attempt !== undefined && attempt.gain - attempt.margin > NOISE;

function payoff(trials: readonly PersonTrial[], choose: (trial: PersonTrial) => Attempt | undefined): Payoff {
  return {
    gainers: trials.map(choose).filter(isGain).length,
    meanGain: mean(trials.map((trial) => choose(trial)?.gain ?? 0)),
    firstChoice: mean(trials.map((trial) => (choose(trial) ?? trial.truthful).firstChoice)),
  };
}

function largestGain(trials: readonly ProfileTrial[]): Pick<RuleGaming, "largest"> {
  const gainers = trials.filter(({ attempts }) => isGain(attempts[0]));
  if (gainers.length === 0) return {};
  const { profile, person, truthful, attempts, statement, problem } = gainers.reduce((a, b) =>
    b.attempts[0].gain > a.attempts[0].gain ? b : a,
  );
  return { largest: { profile, person, truthful, ...attempts[0], statement, ...(problem && { problem }) } };
}

export function ruleGaming(
  rule: RuleName,
  trials: readonly ProfileTrial[],
  { profiles, tactics }: { profiles: number; tactics: readonly Tactic[] },
): RuleGaming {
  const tested = trials.length / profiles;
  const gains = trials.map(({ attempts }) => attempts[0]?.gain ?? 0);
  // The people of one profile are not independent.
  const byProfile = Array.from({ length: profiles }, (_, at) => mean(gains.slice(at * tested, (at + 1) * tested)));
  return {
    rule,
    tested: trials.length,
    exhaustive: trials.every(({ exhaustive }) => exhaustive),
    reports: sum(trials.map(({ reports }) => reports)),
    truthful: meanProspect(trials.map(({ truthful }) => truthful)),
    ...payoff(trials, ({ attempts }) => attempts[0]),
    meanGainMargin: marginOf(profiles > 1 ? byProfile : gains),
    tactics: tactics.map((tactic) => ({
      tactic,
      ...payoff(trials, ({ attempts }) => attempts.find((attempt) => attempt.tactic === tactic)),
    })),
    ...largestGain(trials),
  };
}
