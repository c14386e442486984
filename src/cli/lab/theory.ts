import type { Command } from "commander";
import { defineAxioms } from "./axioms.ts";
import { defineConditions } from "./conditions.ts";
import { definePaper } from "./paper.ts";
import { defineRelations } from "./relations.ts";
import { defineSocialOrders } from "./social-orders.ts";
import { defineUtilities } from "./utilities.ts";

/** Adds the commands that run the paper's definitions and results. */
export function defineTheoryCommands(lab: Command): void {
  definePaper(lab);
  defineConditions(lab);
  defineSocialOrders(lab);
  defineRelations(lab);
  defineUtilities(lab);
  defineAxioms(lab);
}
