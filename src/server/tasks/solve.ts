import { constants, getPriority, setPriority } from "node:os";
import type { Figures, Seat } from "../../api/runs.ts";
import type { Verdict } from "../../audit/verdict.ts";
import type { Progress } from "../../base/control.ts";
import { type Comparison, compareCompiled } from "../../explain/compare.ts";
import type { ExplanationFacts } from "../../explain/reasons/explanation.ts";
import { factFinder } from "../../explain/reasons/facts.ts";
import { recall } from "../../explain/recall.ts";
import { Seating } from "../../explain/seating.ts";
import { type ChoicesReceived, choicesReceived } from "../../explain/statistics.ts";
import { describeVerdict } from "../../messages/verdict.ts";
import { compile } from "../../problem/compile.ts";
import { equalShare } from "../../problem/items.ts";
import { remarksOn } from "../../report/remarks.ts";
import { recordOutcome } from "../../round/answers/outcome.ts";
import { showItem } from "../../round/answers/shown-item.ts";
import { allocateCompiled } from "../../rules/allocate.ts";
import type { Tables } from "../db/schema.ts";
import { type Snapshot, toDocument } from "../runs/snapshot.ts";
import type { Remarks, Summary } from "../runs/store.ts";

// Answers go first when cores are short. Only on Linux does a thread have a priority of its own.
const { PRIORITY_BELOW_NORMAL } = constants.priority;
if (process.platform === "linux" && getPriority() < PRIORITY_BELOW_NORMAL) setPriority(PRIORITY_BELOW_NORMAL);

export interface Job {
  snapshot: Snapshot;
  compare: boolean;
}

/** Ready to store, so that the main thread has nothing to work out. */
export interface Solution extends Pick<Tables["runs"], "summary" | "remarks" | "document" | "result" | "comparison"> {
  seats: Omit<Tables["seats"], "round_id" | "run">[];
}

function figuresOf(judged: Verdict & ChoicesReceived): Figures {
  const { paretoEfficient, intensityEfficient, inversions, choices, placed, unplaced } = judged;
  return { paretoEfficient, intensityEfficient, inversions, choices, placed, unplaced };
}

function totalsOf({ rules, intensities }: Comparison): Summary["comparison"] {
  return {
    rules: rules.map((compared) => ({ rule: compared.rule, ...figuresOf(compared) })),
    rankingsAlone: intensities && {
      rule: intensities.rule,
      moved: intensities.moves.length,
      choices: intensities.rankingsAlone.choices,
      unplaced: intensities.rankingsAlone.unplaced,
      inversions: intensities.rankingsAlone.inversions,
    },
  };
}

function seatsOf(
  { plan, people }: Snapshot,
  verdict: Verdict,
  factsOf: (person: string) => ExplanationFacts,
): Solution["seats"] {
  const items = new Map(plan.items.map((item) => [item.id, showItem(item)]));
  const pinned = new Set(plan.pins.map(({ person }) => person));
  return people.map(({ key, id, name }) => {
    const facts = factsOf(id);
    const { status, received } = facts;
    const item = (received && items.get(received.item)) ?? null;
    const choice = received?.choice ?? null;
    const answered = status !== "unanswered";
    const seat: Seat = {
      person: id,
      name,
      item: item?.id ?? null,
      label: item?.label ?? null,
      choice,
      pinned: pinned.has(id),
      answered,
    };
    const outcome = recordOutcome(facts, item, verdict);
    return { person_key: key, seat: JSON.stringify(seat), outcome: JSON.stringify(outcome) };
  });
}

function noteOnSeats({ plan, people }: Snapshot): string[] {
  const share = equalShare(plan.items, people.length);
  return share === undefined ? [] : [`No seats were set, so each item has ${share}, its equal share of the people.`];
}

/** Every setting goes through the document, which is why that file alone reproduces the result. */
export async function solve({ snapshot, compare }: Job, onProgress: (progress: Progress) => void): Promise<Solution> {
  onProgress({ stage: "Allocating", spent: 0 });
  const document = toDocument(snapshot);
  const problem = compile(document);
  const result = await allocateCompiled(problem, { onProgress });
  const whileComparing = ({ stage, spent }: Progress) => onProgress({ stage: `Comparing with ${stage}`, spent });
  const comparison = compare ? await compareCompiled(problem, { onProgress: whileComparing }) : null;

  onProgress({ stage: "Writing each person's reasons", spent: 0 });
  const recalled = recall(document, result);
  const summary: Summary = {
    verdict: describeVerdict(result),
    figures: figuresOf({ ...result, ...choicesReceived(recalled.problem, recalled.allocation) }),
    comparison: comparison && totalsOf(comparison),
  };
  const remarks: Remarks = {
    notes: [
      ...remarksOn(new Seating(recalled.problem, recalled.allocation), result).flatMap(({ lines }) => lines),
      ...noteOnSeats(snapshot),
    ],
    refused: comparison?.refused ?? [],
  };
  return {
    summary: JSON.stringify(summary),
    remarks: JSON.stringify(remarks),
    document: JSON.stringify(document),
    result: JSON.stringify(result),
    comparison: comparison && JSON.stringify(comparison),
    seats: seatsOf(snapshot, result, factFinder(recalled)),
  };
}
