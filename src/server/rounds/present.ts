import type { Round, RoundSummary } from "../../api/rounds.ts";
import type { Sql } from "../db/database.ts";
import { isLocal } from "../links.ts";
import { countPeople } from "../people/store.ts";
import type { Services } from "../services.ts";
import { membersOf } from "./members.ts";
import { findRound, type StoredRound } from "./store.ts";

export async function summaryOf(sql: Sql, round: StoredRound): Promise<RoundSummary> {
  const { id, settings, phase, createdAt, publication, plan } = round;
  const counts = { items: plan.items.length, ...(await countPeople(sql, id)) };
  return { id, title: settings.title, phase, deadline: settings.deadline, createdAt, publication, counts };
}

export async function presentRound({ database: { sql }, address }: Services, id: string): Promise<Round> {
  const round = await findRound(sql, id);
  return {
    ...(await summaryOf(sql, round)),
    ...round.settings,
    ...round.plan,
    seed: round.seed,
    revision: round.revision,
    coordinators: await membersOf(sql, id),
    linksAreLocal: isLocal(address),
  };
}
