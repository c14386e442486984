import type { Recipient, Scope } from "./audience.ts";

export async function supervisorsOf({ round, only }: Scope): Promise<Recipient[]> {
  return round.plan.groups
    .filter(({ id }) => !only || only.includes(id))
    .map(({ id, email = "" }) => ({ key: id, id, name: id, address: email, link: "", isWanted: false, since: "" }));
}
