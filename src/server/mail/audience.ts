import type { Seat } from "../../api/runs.ts";
import { showItem } from "../../round/answers/shown-item.ts";
import type { Addressee, LetterKind } from "../../round/mail/templates.ts";
import { awaitsAnswer } from "../../round/second-round.ts";
import type { Sql } from "../db/database.ts";
import { personalLink } from "../links.ts";
import type { StoredRound } from "../rounds/store.ts";
import { supervisorsOf } from "./supervisors.ts";

export interface Recipient extends Addressee {
  /** A person's key, or a supervisor's group. */
  key: string;
  id: string;
  address: string;
  /** Whether this kind of message has a point for them now. */
  isWanted: boolean;
  /** What they were sent before this moment was about something else. */
  since: string;
}

export interface Scope {
  sql: Sql;
  address: URL;
  round: StoredRound;
  /** Keys. Without it, everybody. */
  only?: readonly string[];
}

async function seatsIn({ sql, round, only }: Scope, run: number): Promise<Map<string, Seat>> {
  const query = sql
    .selectFrom("seats")
    .select(["person_key", "seat"])
    .where("round_id", "=", round.id)
    .where("run", "=", run);
  const rows = await (only ? query.where("person_key", "in", only) : query).execute();
  return new Map(rows.map(({ person_key, seat }) => [person_key, JSON.parse(seat)]));
}

/** The item that each person last heard of: by mail if any told them, or else in the publication before this one. */
async function itemsKnown(scope: Scope): Promise<(key: string) => string | null | undefined> {
  const { sql, round, only } = scope;
  const told = sql
    .selectFrom("outbox")
    .select(["person_key", "told_run"])
    .where((outbox) => outbox.and({ round_id: round.id, status: "sent" }))
    .where("told_run", "is not", null)
    .orderBy("due_at");
  const rows = await (only ? told.where("person_key", "in", only) : told).execute();
  const runOf = new Map(rows.map(({ person_key, told_run }) => [person_key, told_run]));
  const { previous_run } = await sql
    .selectFrom("rounds")
    .select("previous_run")
    .where("id", "=", round.id)
    .executeTakeFirstOrThrow();
  const seats = new Map<number | null, Map<string, Seat>>();
  for (const run of new Set([previous_run, ...runOf.values()]))
    if (run !== null) seats.set(run, await seatsIn(scope, run));
  return (key) => {
    const run = seats.get(runOf.get(key) ?? previous_run);
    return run && (run.get(key)?.item ?? null);
  };
}

async function withResults(scope: Scope, people: Recipient[], onlyChanged: boolean): Promise<Recipient[]> {
  const { publication, plan } = scope.round;
  if (!publication) return [];
  const seats = await seatsIn(scope, publication.run);
  const known = onlyChanged ? await itemsKnown(scope) : undefined;
  const items = new Map(plan.items.map((item) => [item.id, item]));
  return people.flatMap((person) => {
    const seat = seats.get(person.key);
    if (!seat) return [];
    const { item: id, label, choice, answered } = seat;
    const item = id === null ? null : showItem(items.get(id) ?? { id, label: label ?? id });
    const before = known?.(person.key);
    // As on their page, a run that neither heard nor seated somebody has nothing to tell them.
    const isNews = known ? before !== undefined && before !== id : answered || id !== null;
    return { ...person, result: { item, choice }, isWanted: person.isWanted && isNews };
  });
}

/** All to whom a kind of message can be written. A mailing, its preview, its file and its sending all ask here. */
export async function audienceOf(scope: Scope, kind: LetterKind): Promise<Recipient[]> {
  const { sql, address, round, only } = scope;
  if (only?.length === 0) return [];
  if (kind === "supervisors") return supervisorsOf(scope);
  const query = sql
    .selectFrom("people")
    .select(["key", "id", "name", "email", "token", "withdrawn", "answered_at"])
    .where("round_id", "=", round.id);
  const rows = await (only ? query.where("key", "in", only) : query).orderBy("position").execute();
  const awaits = awaitsAnswer(round.plan);
  const tellsResult = kind === "result" || kind === "change";
  const people = rows.map(({ key, id, name, email, token, withdrawn, answered_at }): Recipient => {
    const isAsked = () =>
      kind === "reminder"
        ? round.phase === "open" && awaits({ id, answeredAt: answered_at })
        : awaits({ id, answeredAt: null });
    return {
      key,
      id,
      name: name || id,
      address: email,
      link: personalLink(address, token),
      isWanted: !withdrawn && (tellsResult || kind === "link" || isAsked()),
      since:
        (kind === "change" ? round.publication?.at : tellsResult ? answered_at : round.plan.secondRound?.since) ?? "",
    };
  });
  return tellsResult ? withResults(scope, people, kind === "change") : people;
}
