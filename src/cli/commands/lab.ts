import type { Command } from "commander";
import { defineGenerate } from "../lab/generate.ts";
import { defineCensus, defineManipulate, defineMerge, defineSimulate } from "../lab/studies.ts";
import { defineTheoryCommands } from "../lab/theory.ts";

export function define(program: Command): void {
  const lab = program.command("lab").description("study the paper's claims, and the rules on many profiles");
  defineTheoryCommands(lab);
  defineGenerate(lab);
  defineCensus(lab);
  defineSimulate(lab);
  defineManipulate(lab);
  defineMerge(lab);
}
