import type { Command } from "commander";
import { generateProfile } from "../../lab/profiles/generate.ts";
import { parseCount } from "../flags.ts";
import { print } from "../terminal.ts";
import { type ProfileFlags, profileOptionsFrom, withProfileFlags } from "./study-flags.ts";

export function defineGenerate(lab: Command): void {
  const command = lab.command("generate").description("print a random problem document");
  withProfileFlags(command, { size: "5x5", intensities: "gaps, or ratings for correlated" })
    .option("--capacity <count>", "seats on each item (default: just enough for everybody)", parseCount)
    .option("--json", "print JSON, as it does anyway")
    .action((flags: ProfileFlags) => {
      const { items, people } = generateProfile(profileOptionsFrom(flags));
      // A line a person is far easier to read than a line a name.
      const lines = people.map((person) => `    ${JSON.stringify(person)}`).join(",\n");
      print(`{\n  "version": 1,\n  "items": ${JSON.stringify(items)},\n  "people": [\n${lines}\n  ]\n}`);
    });
}
