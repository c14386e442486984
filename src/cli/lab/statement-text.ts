import type { Gap, Statement } from "../../intensity/types.ts";
import { oneLine } from "../../messages/text.ts";
import type { ProblemDocument } from "../../problem/document.ts";

const MOST_SHOWN = 10;

function chain(steps: readonly string[]): string {
  return [...steps.slice(0, MOST_SHOWN), ...(steps.length > MOST_SHOWN ? ["…"] : [])].join(" > ");
}

function gapsText(tie: Gap | readonly Gap[]): string {
  return typeof tie[0] === "string" ? `(${tie.join(",")})` : (tie as readonly Gap[]).map(gapsText).join(" = ");
}

/** Such as "a > b = c > d, with gaps (a,d) > (a,b) > (b,d)". */
export function statementText({ ranking = [], gaps, ratings }: Statement): string {
  if (ratings) {
    const rated = Object.entries(ratings).sort((a, b) => b[1] - a[1]);
    return oneLine(rated.map(([item, rating]) => `${item} ${rating}`).join(", "));
  }
  const order = chain(ranking.map((level) => [level].flat().join(" = ")));
  return oneLine(gaps ? `${order}, with gaps ${chain(gaps.map(gapsText))}` : order);
}

export const profileLines = ({ people }: ProblemDocument) =>
  people.map((person) => `  ${oneLine(person.id)}: ${statementText(person)}`);
