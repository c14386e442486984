import type { Assignment } from "../problem/document.ts";
import { NONE, type Problem } from "../problem/problem.ts";
import { changesBetween } from "../rules/run/changes.ts";
import type { Move } from "../rules/types.ts";
import { choiceOf } from "./statistics.ts";

/** A choice is null for no seat, and for an item that is not on the person's list, or no longer. */
export interface RankedMove extends Move {
  fromChoice: number | null;
  toChoice: number | null;
}

/** "across" is to an equal choice, or between items that their list does not compare. */
export type Direction = "lost" | "gained" | "up" | "down" | "across";

function directionOf({ from, to, fromChoice, toChoice }: Omit<RankedMove, "person">): Direction {
  if (to === null) return "lost";
  if (from === null) return "gained";
  if (fromChoice === null || fromChoice === toChoice) return "across";
  return toChoice !== null && toChoice < fromChoice ? "up" : "down";
}

/** The moves in each direction. Losing a seat is no move: `moved` counts only those who go from one to another. */
export type MoveTally<Moved> = Record<Direction, Moved[]> & { moved: number; betterOff: number; worseOff: number };

export function tallyMoves<Moved extends Omit<RankedMove, "person">>(moves: readonly Moved[]): MoveTally<Moved> {
  const by: Record<Direction, Moved[]> = { lost: [], gained: [], up: [], down: [], across: [] };
  for (const move of moves) by[directionOf(move)].push(move);
  return {
    ...by,
    moved: by.up.length + by.down.length + by.across.length,
    betterOff: by.gained.length + by.up.length,
    worseOff: by.lost.length + by.down.length,
  };
}

/** With the choices as they stand on people's lists in this problem. */
export function rankMoves({ people, personIndex, itemIndex }: Problem, moves: readonly Move[]): RankedMove[] {
  return moves.map((move) => {
    const person = people[personIndex.get(move.person) ?? NONE];
    const choice = (item: string | null) =>
      person && item !== null ? choiceOf(person, itemIndex.get(item) ?? NONE) : null;
    return { ...move, fromChoice: choice(move.from), toChoice: choice(move.to) };
  });
}

export function movesBetween(problem: Problem, before: Assignment, after: Assignment): RankedMove[] {
  return rankMoves(problem, changesBetween(before, after).moves);
}
