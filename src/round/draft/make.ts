import type { Verdict } from "../../audit/verdict.ts";
import type { ControlOptions, Progress } from "../../base/control.ts";
import { type Comparison, compareCompiled } from "../../explain/compare.ts";
import { type Recalled, recall } from "../../explain/recall.ts";
import { Seating } from "../../explain/seating.ts";
import { seatsOf as seatsLeft } from "../../explain/seats/seats.ts";
import { type ChoicesReceived, choiceOf, choicesReceived } from "../../explain/statistics.ts";
import { pageFace } from "../../messages/faces.ts";
import { caveatOf, describeVerdict } from "../../messages/verdict.ts";
import { compile } from "../../problem/compile.ts";
import { type Assignment, expand, type ProblemDocument, type RosterEntry } from "../../problem/document.ts";
import { NONE } from "../../problem/problem.ts";
import { remarksOn } from "../../report/remarks.ts";
import { prioritySentences } from "../../report/text/comparison.ts";
import { raiseSentences } from "../../report/text/seats.ts";
import { allocateCompiled } from "../../rules/allocate.ts";
import { changesBetween } from "../../rules/run/changes.ts";
import type { Result } from "../../rules/types.ts";
import type { Draft, Figures, Room, RuleComparison, Seat } from "./types.ts";

export interface DraftOptions extends Pick<ControlOptions, "signal" | "finishEarly" | "onProgress"> {
  /** Whether to run the other rules as well. The default is true. */
  compare?: boolean;
  /** The seats that people have been told of. Without any, a move is no late change to them. */
  published?: Assignment;
}

export interface MadeDraft {
  /** What the result views show. */
  draft: Draft;
  /** For the files, with the document. */
  result: Result;
  comparison: Comparison | null;
  /** For each person's reasons. */
  recalled: Recalled;
}

function figuresOf(judged: Verdict & ChoicesReceived): Figures {
  const { paretoEfficient, intensityEfficient, inversions, choices, placed, unplaced } = judged;
  return { paretoEfficient, intensityEfficient, inversions, choices, placed, unplaced };
}

function doubtsOf({ shortfall, search, paretoEfficient, intensityEfficient }: Result): Partial<Draft> {
  const isUnproved = shortfall !== undefined && (shortfall.people > 0 || shortfall.moves > 0);
  const gaveUp = isUnproved || search === "undecided" || [paretoEfficient, intensityEfficient].includes("unknown");
  return { ...(gaveUp && { gaveUp }), ...(shortfall?.people && { mayPlaceMore: shortfall.people }) };
}

function totalsOf({ rules, refused, intensities, priority }: Comparison): RuleComparison {
  return {
    ...(priority && { priority: prioritySentences({ priority }) }),
    rules: rules.map((compared) => ({ rule: compared.rule, ...figuresOf(compared) })),
    refused,
    rankingsAlone: intensities && {
      rule: intensities.rule,
      moved: intensities.moves.length,
      choices: intensities.rankingsAlone.choices,
      unplaced: intensities.rankingsAlone.unplaced,
      inversions: intensities.rankingsAlone.inversions,
    },
  };
}

const placesIn = ({ assignment, unanswered = [] }: Result) => [...assignment, ...unanswered];

/** Everybody, in the roster's order where there is one. */
function seatsOf(document: ProblemDocument, { problem }: Recalled, result: Result): Seat[] {
  const entries = [...(document.roster ?? []), ...document.people].map((entry) => expand<RosterEntry>(entry));
  const names = new Map(entries.flatMap(({ id, name }) => (name ? [[id, name]] : [])));
  const itemOf = new Map(placesIn(result).map(({ person, item }) => [person, item]));
  const answered = new Set(document.people.map(({ id }) => id));
  const pinned = new Set(document.pins?.map(({ person }) => person));
  return [...new Set([...entries.map(({ id }) => id), ...itemOf.keys()])].map((person) => {
    const item = itemOf.get(person) ?? null;
    const index = item === null ? NONE : (problem.itemIndex.get(item) ?? NONE);
    const stated = problem.people[problem.personIndex.get(person) ?? NONE];
    return {
      person,
      name: names.get(person) ?? "",
      item,
      label: problem.items[index]?.label || item,
      choice: stated ? choiceOf(stated, index) : null,
      pinned: pinned.has(person),
      answered: answered.has(person),
    };
  });
}

async function roomAfter(
  recalled: Recalled,
  { choices, placed, unplaced }: Figures,
  control: ControlOptions,
): Promise<Room> {
  const seats = await seatsLeft(recalled, control);
  const stated = new Map(recalled.problem.groups.map((group) => [group.id, group]));
  const groups = seats.groups.map((group) => {
    const { capacity = 0, min = 0 } = stated.get(group.id) ?? {};
    return { ...group, capacity, min };
  });
  const isPerfect = unplaced === 0 && choices[0] === placed;
  return { items: seats.items, groups, advice: isPerfect ? [] : raiseSentences(recalled.problem, seats) };
}

/** The result as people will read it: its moves count from what they were told, and not from some other draft. */
function asTold({ changes, ...result }: Result, published?: Assignment): Result {
  return changes && published ? { ...result, changes: changesBetween(published, placesIn(result)) } : result;
}

/** Solves a problem by its own settings, and works out all that a coordinator sees of the result. */
export async function makeDraft(document: ProblemDocument, options: DraftOptions = {}): Promise<MadeDraft> {
  const { compare = true, published, ...control } = options;
  const report = (progress: Progress) => control.onProgress?.(progress);
  report({ stage: "Allocating", spent: 0 });
  const problem = compile(document);
  const result = await allocateCompiled(problem, control);
  const onProgress = ({ stage, spent }: Progress) => report({ stage: `Comparing with ${stage}`, spent });
  const comparison = compare ? await compareCompiled(problem, { ...control, onProgress }) : null;

  report({ stage: "Writing each person's reasons", spent: 0 });
  const told = asTold(result, published);
  const recalled = recall(document, told);
  const seating = new Seating(recalled.problem, recalled.allocation);
  const figures = figuresOf({ ...result, ...choicesReceived(recalled.problem, recalled.allocation) });
  const doubts = doubtsOf(result);
  const draft: Draft = {
    verdict: [doubts.mayPlaceMore && caveatOf(result, pageFace({})), describeVerdict(told)].filter(Boolean).join(" "),
    ...doubts,
    figures,
    room: await roomAfter(recalled, figures, control),
    seats: seatsOf(document, recalled, result),
    // Who moved is shown apart, against whichever draft matters by then.
    notes: remarksOn(seating, { ...result, changes: undefined }).flatMap(({ lines }) => lines),
    comparison: comparison && totalsOf(comparison),
  };
  return { draft, result, comparison, recalled };
}
