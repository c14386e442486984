import type { Difference, Draft, RunDetail, Seat } from "../../api/runs.ts";
import type { Sql } from "../db/database.ts";
import type { StoredRound } from "../rounds/store.ts";
import {
  findFinishedRun,
  fingerprintOf,
  presentRun,
  type Remarks,
  type RunRow,
  type Summary,
  seatsOf,
  selectRuns,
} from "./store.ts";

async function draftOf(sql: Sql, { round_id, number, summary, remarks }: RunRow & { summary: string }): Promise<Draft> {
  const { comparison, ...totals }: Summary = JSON.parse(summary);
  const { notes = [], refused = [] }: Partial<Remarks> = JSON.parse(remarks ?? "{}");
  return {
    ...totals,
    notes,
    comparison: comparison && { ...comparison, refused },
    seats: await seatsOf(sql, round_id, number),
  };
}

/** Lower is better: an item on the list, then one off it, then none. */
function standing({ choice, item }: Seat): number {
  return choice ?? (item === null ? Number.MAX_SAFE_INTEGER : Number.MAX_SAFE_INTEGER - 1);
}

function differenceBetween(against: number, before: Draft, after: Draft): Difference {
  const earlier = new Map(before.seats.map((seat) => [seat.person, seat]));
  const later = new Set(after.seats.map(({ person }) => person));
  const moves = after.seats.flatMap((to) => {
    const from = earlier.get(to.person);
    return from && from.item !== to.item ? [{ from, to }] : [];
  });
  return {
    against,
    before: before.figures,
    moves,
    betterOff: moves.filter(({ from, to }) => standing(to) < standing(from)).length,
    worseOff: moves.filter(({ from, to }) => standing(to) > standing(from)).length,
    added: [...later].filter((person) => !earlier.has(person)),
    removed: [...earlier.keys()].filter((person) => !later.has(person)),
  };
}

async function lastFinishedBefore(sql: Sql, { round_id, number }: RunRow): Promise<number | undefined> {
  const earlier = selectRuns(sql, round_id).where("status", "=", "done").where("number", "<", number).limit(1);
  return (await earlier.executeTakeFirst())?.number;
}

export async function detailOf(sql: Sql, round: StoredRound, run: RunRow, chosenBase?: number): Promise<RunDetail> {
  const shown = presentRun(run, round, await fingerprintOf(sql, round));
  if (run.summary === null) return { ...shown, draft: null, difference: null };
  const draft = await draftOf(sql, { ...run, summary: run.summary });
  const base = chosenBase ?? run.fewest_moves_from ?? (await lastFinishedBefore(sql, run));
  if (base === undefined) return { ...shown, draft, difference: null };
  const before = await draftOf(sql, await findFinishedRun(sql, round.id, base));
  return { ...shown, draft, difference: differenceBetween(base, before, draft) };
}
