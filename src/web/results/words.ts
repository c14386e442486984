import type { Seat } from "../../api/runs.ts";
import { listOf, ordinal } from "../../messages/words.ts";

const MOST_NAMED = 5;

export const whoOf = ({ name, person }: Seat) => name || person;

export const namesIn = (seats: readonly Seat[]) => listOf(seats.map(whoOf), MOST_NAMED);

export function choiceWords({ item, choice, answered, round }: Seat): string {
  if (!answered) return "Did not answer";
  if (item === null) return "";
  return choice === null ? "Not on their list" : `${ordinal(choice)} choice${round ? ` in round ${round}` : ""}`;
}
