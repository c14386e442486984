import type { Command } from "commander";
import { conditionsOfProfile, conditionsOfSet, type ProfileConditions } from "../../audit/conditions/conditions.ts";
import type { SetConditions } from "../../audit/conditions/sets.ts";
import { oneLine, type Section, sectionsText, tableLines } from "../../messages/text.ts";
import { parseList } from "../flags.ts";
import { actOnProfile } from "./profile-command.ts";

type Condition = { holds: boolean; because: string } | undefined;

function section(heading: string, findings: Record<string, Condition>): Section {
  const rows = Object.entries(findings).flatMap(([name, finding]) =>
    finding ? [[name, finding.holds ? "yes" : "no", oneLine(finding.because)]] : [],
  );
  return { heading: oneLine(heading), lines: tableLines(rows) };
}

function setSection(set: SetConditions): Section {
  return section(`The set {${set.people.join(", ")}}`, {
    "envy-free": set.envyFree,
    "top-preference-coincident": set.coincident,
    monotonic: set.monotonic,
    "strictly monotonic": set.strictlyMonotonic,
    "homeo-monotonic": set.homeoMonotonic,
  });
}

function profileSections(found: ProfileConditions): Section[] {
  const { effectivelyHomeoMonotonic } = found;
  const built = effectivelyHomeoMonotonic.holds ? effectivelyHomeoMonotonic.assignment : [];
  return [
    section(`The profile, on the ${found.scale} scale`, {
      "splits into sets": found.splits,
      "homeo-monotonic": found.homeoMonotonic,
      "effectively homeo-monotonic": effectivelyHomeoMonotonic,
      "balanced ratings": found.balanced,
    }),
    ...found.sets.map(setSection),
    {
      heading: "The intensity-efficient allocation of Theorem 2",
      lines: tableLines(built.map(({ person, item }) => [oneLine(person), oneLine(item ?? "")])),
    },
  ];
}

export function defineConditions(lab: Command): void {
  const command = lab
    .command("conditions")
    .description("test a profile for the conditions of the paper's section 4, and build Theorem 2's allocation")
    .option("--set <ids>", "test only this set of people, separated by commas", parseList(String));
  actOnProfile(
    command,
    (document, { set }: { set?: string[] }) => (set ? conditionsOfSet(document, set) : conditionsOfProfile(document)),
    (found) => sectionsText("sets" in found ? profileSections(found) : [setSection(found)]),
  );
}
