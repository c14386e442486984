import type { Reply } from "../../intensity/questions/answers.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Answer, Question, Ranking } from "../../intensity/types.ts";

/** Each item's place on a list, from 1. Tied items share one. */
export function placesOf(ranking: Ranking): Map<string, number> {
  return new Map(statedTies({ ranking }).flatMap((tie, level) => tie.map((item) => [item, level + 1] as const)));
}

/** A question as it is shown, with the step that ends higher first, so that it looks the same when one comes back. */
export function inListOrder(ranking: Ranking, { first, second }: Question): Question {
  const places = placesOf(ranking);
  const lead = (end: number) => (places.get(first[end]) ?? 0) - (places.get(second[end]) ?? 0);
  return (lead(0) || lead(1)) > 0 ? { first: second, second: first } : { first, second };
}

/** What an answer replies to its question, whichever way round that is put. */
export function replyTo({ first }: Question, answer: Answer): Reply {
  if (!("more" in answer)) return "same" in answer ? "same" : "skip";
  return answer.more.every((item, end) => item === first[end]) ? "first" : "second";
}
