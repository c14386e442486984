import type { Control } from "../../base/control.ts";
import { createRandom } from "../../base/random.ts";
import { toRanking } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import { compile } from "../../problem/compile.ts";
import type { PersonDocument } from "../../problem/document.ts";
import type { Problem } from "../../problem/problem.ts";
import { restated, sortedTies } from "../profiles/statements.ts";
import { exaggerated, type RatingScale, requireRoomToExaggerate } from "./exaggerate.ts";
import { answerAtRandom, answerWithError, answerWithTrick } from "./respondents.ts";

/** How people report. Where it says nothing, they tell the whole truth. At most one share is given. */
export interface Scenario {
  /** Each gives their ranking and answers up to this many questions. With "all", they give all they know. */
  questions?: number | "all";
  /** The chance that an honest reply is the wrong way round. */
  error?: number;
  /** The share who answer. The rest only rank. */
  answering?: number;
  /** The share who exaggerate their top gaps. The rest tell the whole truth. */
  exaggerating?: number;
  /** The share who pick, in every question, the step that ends higher on their list. */
  tricking?: number;
  /** The share who reply at random. */
  guessing?: number;
}

/** Those whom a scenario sets apart. A larger share takes in a smaller one, and neither follows the lottery. */
export function groupOf(truth: Problem, { answering, exaggerating, tricking, guessing }: Scenario): Set<string> {
  const ids = createRandom(truth.seed, "group").shuffle(truth.people.map(({ id }) => id));
  return new Set(ids.slice(0, Math.round(ids.length * (exaggerating ?? tricking ?? guessing ?? answering ?? 1))));
}

const PEOPLE_BETWEEN_CHECKPOINTS = 50;

export async function asReported(
  truth: Problem,
  scenario: Scenario,
  control: Control,
  scale?: RatingScale,
): Promise<Problem> {
  const { questions = "all", error = 0, answering = 1, exaggerating = 0, tricking, guessing } = scenario;
  if (questions === "all" && answering === 1 && exaggerating === 0) return truth;
  const group = groupOf(truth, scenario);
  const levelsById = new Map(truth.people.map(({ id, preference }) => [id, sortedTies(preference)]));
  if (exaggerating > 0 && !scale) requireRoomToExaggerate([...group].map((id) => levelsById.get(id)?.length ?? 0));

  /** Undefined for the whole truth. */
  function reportOf(person: PersonDocument): Statement | undefined {
    const levels = levelsById.get(person.id) ?? [];
    const inGroup = group.has(person.id);
    if (exaggerating > 0) return inGroup ? exaggerated(levels, 0, scale) : undefined;
    if ((answering < 1 && !inGroup) || questions === 0) return { ranking: toRanking(levels) };
    if (questions === "all") return undefined;
    if (tricking && inGroup) return answerWithTrick(person, questions);
    const random = createRandom(truth.seed, "replies", person.id);
    if (guessing && inGroup) return answerAtRandom(person, questions, random);
    return answerWithError(person, questions, error, random);
  }

  const people: PersonDocument[] = [];
  for (const person of truth.document.people) {
    const report = reportOf(person);
    if (people.push(report ? restated(person, report) : person) % PEOPLE_BETWEEN_CHECKPOINTS > 0) continue;
    await control.checkpoint({ stage: "Interviewing", spent: people.length / truth.people.length });
  }
  return compile({ ...truth.document, people }, truth.seed);
}
