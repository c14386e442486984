import type { Command } from "commander";
import { defineAxioms } from "../lab/axioms.ts";
import { defineConditions } from "../lab/conditions.ts";
import { defineGenerate } from "../lab/generate.ts";
import { defineMerge } from "../lab/merge.ts";
import { definePaper } from "../lab/paper.ts";
import { defineProfile } from "../lab/profile.ts";
import { defineRelations } from "../lab/relations.ts";
import { defineSocialOrders } from "../lab/social-orders.ts";
import { defineCensus, defineManipulate, defineSimulate } from "../lab/studies.ts";
import { defineUtilities } from "../lab/utilities.ts";

export function define(program: Command): void {
  const lab = program.command("lab").description("study the paper's claims, and the rules on many profiles");
  definePaper(lab);
  defineProfile(lab);
  defineConditions(lab);
  defineSocialOrders(lab);
  defineRelations(lab);
  defineUtilities(lab);
  defineAxioms(lab);
  defineGenerate(lab);
  defineCensus(lab);
  defineSimulate(lab);
  defineManipulate(lab);
  defineMerge(lab);
}
