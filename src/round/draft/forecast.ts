import { compile } from "../../problem/compile.ts";
import { allocateCompiled } from "../../rules/allocate.ts";
import { type Snapshot, toDocument } from "./snapshot.ts";

/** How a draft would come out if the round closed now. */
export interface Forecast {
  /** Those who have answered. In a second round, like the rest, it leaves out those who keep a seat. */
  answered: number;
  /** Those of them who would have no seat. */
  unplaced: number;
  /** Those yet to answer. */
  awaited: number;
}

/** How many are placed is settled early in a search, and this is asked for again with each answer. */
const EFFORT = 0.1;

/** `awaited` has the ids of those yet to answer. */
export async function forecast({ snapshot, awaited }: { snapshot: Snapshot; awaited: string[] }): Promise<Forecast> {
  const effort = Math.min(EFFORT, snapshot.settings.effort ?? 1);
  const { assignment } = await allocateCompiled(compile(toDocument(snapshot)), { effort, seatUnanswered: false });
  const others = new Set([...awaited, ...(snapshot.plan.secondRound?.kept ?? []).map(({ person }) => person)]);
  const answered = assignment.filter(({ person }) => !others.has(person));
  return {
    answered: answered.length,
    unplaced: answered.filter(({ item }) => item === null).length,
    awaited: awaited.length,
  };
}
