import { groupLoadsOf } from "../../explain/loads.ts";
import type { Student } from "../../round/mail/templates.ts";
import { supervisorLink } from "../links.ts";
import { seatsOf } from "../runs/store.ts";
import { knownTokens } from "../supervisors/store.ts";
import type { Recipient, Scope } from "./audience.ts";

async function studentsByGroup({ sql, round: { id, plan } }: Scope, run: number): Promise<Map<string, Student[]>> {
  const query = sql.selectFrom("people").select(["id", "name", "email"]);
  const roster = await query.where("round_id", "=", id).where("withdrawn", "=", 0).execute();
  const emails = new Map(roster.map((person) => [person.id, person.email]));
  const seated = (await seatsOf(sql, id, run)).filter(({ person }) => emails.has(person));
  return new Map(
    groupLoadsOf({ ...plan, roster }, seated, (person) => emails.get(person)).map((group) => [
      group.id,
      group.items.flatMap((item) =>
        item.people.map(({ id, name = id, email = "" }) => ({ name, email, item: item.label || item.id })),
      ),
    ]),
  );
}

/** Those who have a link. Whoever starts to write to them makes any that are missing. */
export async function supervisorsOf(scope: Scope): Promise<Recipient[]> {
  const { sql, address, round, only } = scope;
  const { plan, publication } = round;
  const tokens = await knownTokens(sql, round.id);
  const students = publication && (await studentsByGroup(scope, publication.run));
  return plan.groups.flatMap(({ id, email = "" }) => {
    const token = tokens.get(id);
    if (!token || (only && !only.includes(id))) return [];
    const link = supervisorLink(address, token);
    return {
      key: id,
      id,
      name: id,
      address: email,
      link,
      students: students?.get(id),
      isWanted: true,
      since: publication?.at ?? "",
    };
  });
}
