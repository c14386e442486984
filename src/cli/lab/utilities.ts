import type { Command } from "commander";
import { statementText } from "../../formats/write/notation.ts";
import type { Answer, Gap } from "../../intensity/types.ts";
import { type PersonsUtilities, utilitiesOfProfile } from "../../lab/paper/utilities.ts";
import { oneLine, type Section, sectionsText } from "../../messages/text.ts";
import { actOnProfile } from "./profile-command.ts";

const difference = ([a, b]: Gap) => `u(${a}) − u(${b})`;

function comparisonText(answer: Answer & { times: number }): string {
  const sides = "more" in answer ? [answer.more, answer.than] : "same" in answer ? answer.same : answer.skip;
  const text = sides.map(difference).join("more" in answer ? " > " : " = ");
  return oneLine(answer.times > 1 ? `${text}, taken ${answer.times} times` : text);
}

function personSection(found: PersonsUtilities): Section {
  const person = oneLine(found.person);
  if (found.representable) {
    return { heading: `${person}: these utilities fit`, lines: [statementText({ ratings: found.utilities })] };
  }
  return {
    heading: `${person}: no utilities fit, since these add up to a contradiction`,
    lines: found.witness.map(comparisonText),
  };
}

export function defineUtilities(lab: Command): void {
  const command = lab
    .command("utilities")
    .description("find utilities whose differences order each person's gaps, or show that there are none");
  actOnProfile(command, utilitiesOfProfile, ({ people }) => sectionsText(people.map(personSection)));
}
