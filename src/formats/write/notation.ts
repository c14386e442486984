import type { Gap, Statement } from "../../intensity/types.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { SIGNS } from "../documents/notation.ts";

const NEEDS_QUOTES = new RegExp(`[${SIGNS}"\\p{C}\\u2028\\u2029]|^[\\s#]|\\s$`, "u");

const nameText = (name: string) => (NEEDS_QUOTES.test(name) ? JSON.stringify(name) : name);

function gapsText(tie: Gap | readonly Gap[]): string {
  return typeof tie[0] === "string"
    ? `(${(tie as Gap).map(nameText).join(",")})`
    : (tie as readonly Gap[]).map(gapsText).join(" = ");
}

/** Such as "a > b = c > d, with gaps (a,d) > (a,b) > (b,d)". A chain that is cut short at `most` steps cannot be read back. */
export function statementText({ ranking = [], gaps, ratings }: Statement, most = Infinity): string {
  const chain = (steps: string[]) => [...steps.slice(0, most), ...(steps.length > most ? ["…"] : [])].join(" > ");
  if (ratings) {
    const rated = Object.entries(ratings).sort((a, b) => b[1] - a[1]);
    if (rated.length === 1) return nameText(rated[0][0]);
    return rated.map(([item, rating]) => `${nameText(item)} ${rating}`).join(", ");
  }
  const order = chain(ranking.map((level) => [level].flat().map(nameText).join(" = ")));
  return gaps?.length ? `${order}, with gaps ${chain(gaps.map(gapsText))}` : order;
}

export function profileLines({ people }: ProblemDocument): string[] {
  return people.map((person) => `${nameText(person.id)}: ${statementText(person)}`);
}
