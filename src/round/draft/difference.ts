import { tallyMoves } from "../../explain/moves.ts";
import { changesBetween } from "../../rules/run/changes.ts";
import type { Difference, Draft, Seat } from "./types.ts";

type Seated = Pick<Draft, "seats" | "figures">;

/** Each draft numbers a seat by the list of its own day, so one without a number was off that list, and below all of it. */
const rankOf = ({ choice }: Seat) => choice ?? Number.POSITIVE_INFINITY;

function tallyOf(moves: Difference["moves"]) {
  return tallyMoves(
    moves.map(({ from, to }) => ({ from: from.item, to: to.item, fromChoice: rankOf(from), toChoice: rankOf(to) })),
  );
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
  const { moved, betterOff, worseOff } = tallyOf(moves);
  const isUnseated = ({ person, item }: Seat) =>
    item !== null && (later.has(person) ? later.get(person)?.item === null : !hasLeft(person));
  return {
    against,
    before: before.figures,
    moves,
    moved,
    betterOff,
    worseOff,
    added,
    removed,
    unseated: before.seats.filter(isUnseated),
  };
}
