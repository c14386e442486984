import { changesBetween } from "../../rules/changes.ts";
import type { Difference, Draft, Seat } from "./types.ts";

type Seated = Pick<Draft, "seats" | "figures">;

/** Lower is better: an item on the list, then one off it, then none. */
function standing({ choice, item }: Seat): number {
  return choice ?? (item === null ? Number.MAX_SAFE_INTEGER : Number.MAX_SAFE_INTEGER - 1);
}

/** `hasLeft` tells those who have withdrawn from those whom `after` lacks only because it is older than they are. */
export function differenceBetween(
  against: number,
  before: Seated,
  after: Seated,
  hasLeft: (person: string) => boolean = () => true,
): Difference {
  const [earlier, later] = [before, after].map(({ seats }) => new Map(seats.map((seat) => [seat.person, seat])));
  const { added, removed, ...changes } = changesBetween(before.seats, after.seats);
  const moves = changes.moves.map(({ person }) => ({
    from: earlier.get(person) as Seat,
    to: later.get(person) as Seat,
  }));
  const isUnseated = ({ person, item }: Seat) =>
    item !== null && (later.has(person) ? later.get(person)?.item === null : !hasLeft(person));
  return {
    against,
    before: before.figures,
    moves,
    betterOff: moves.filter(({ from, to }) => standing(to) < standing(from)).length,
    worseOff: moves.filter(({ from, to }) => standing(to) > standing(from)).length,
    added,
    removed,
    unseated: before.seats.filter(isUnseated),
  };
}
