import type { Renamed } from "../../formats/merge/former-ids.ts";
import type { Described } from "../../formats/merge/traits.ts";
import type { Standing } from "../../problem/document.ts";
import type { RoundPerson } from "../state.ts";

/** What helps to know a person again. */
export interface Known extends Pick<Described, "formerIds" | "number"> {
  /** Their other ids and addresses. */
  aliases?: string[];
  /** What they gave in a form and no list has stated. A later form may change these, and no others. */
  own?: ("id" | "name" | "email")[];
}

/** Without empty lists, and null where that leaves nothing. */
export function packed(details: Known | Standing): string | null {
  const filled = Object.entries(details).filter(([, value]) => value !== undefined && value.length !== 0);
  return filled.length > 0 ? JSON.stringify(Object.fromEntries(filled.sort(([a], [b]) => (a < b ? -1 : 1)))) : null;
}

export function standingOf({ standing }: Pick<RoundPerson, "standing">): Standing {
  return standing === null ? {} : JSON.parse(standing);
}

export function knownOf({ known }: Pick<RoundPerson, "known">): Known {
  return known === null ? {} : JSON.parse(known);
}

/** For `currentId`. */
export function idsOf(person: Pick<RoundPerson, "id" | "known">): Renamed {
  return { id: person.id, formerIds: knownOf(person).formerIds };
}

export function describeMember(person: RoundPerson): Described {
  const { aliases, formerIds, number } = knownOf(person);
  return { id: person.id, name: person.name, email: person.email, aliases, formerIds, number };
}
