import { type ControlOptions, createControl } from "../../base/control.ts";
import { requireKnownOptions } from "../../base/known-options.ts";
import { createRandom } from "../../base/random.ts";
import { OptionChecks } from "../study/option-checks.ts";
import type { Claim, Evidence } from "./claim.ts";
import { proposition2, proposition3, propositions1And4, theorem4 } from "./criteria.ts";
import { theorem1, theorem2, theorem3 } from "./existence.ts";
import { proposition6 } from "./mechanism.ts";
import { proposition5, representableRelations, strictRelations } from "./relations.ts";

const CLAIMS: readonly Claim[] = [
  strictRelations,
  representableRelations,
  theorem1,
  propositions1And4,
  proposition2,
  theorem2,
  theorem4,
  proposition3,
  theorem3,
  proposition5,
  proposition6,
];

export interface PaperOptions extends Pick<ControlOptions, "signal" | "onProgress"> {
  /** Keys the random searches. The default is "1". */
  seed?: string;
}

export interface PaperFindings {
  paper: string;
  seed: string;
  claims: (Pick<Claim, "name" | "claim"> & Evidence)[];
}

/** Tests each result of the paper afresh, by exhaustive or seeded random search. */
export async function recomputePaper(options: PaperOptions = {}): Promise<PaperFindings> {
  requireKnownOptions(options, ["seed", "signal", "onProgress"]);
  const checks = new OptionChecks();
  const seed = checks.seed(options.seed);
  checks.throwIfAny();
  const control = createControl(options);
  const claims: PaperFindings["claims"] = [];
  for (const { name, claim, test } of CLAIMS) {
    await control.checkpoint({ stage: `Testing ${name}`, spent: claims.length / CLAIMS.length });
    claims.push({ name, claim, ...(await test(createRandom(seed, "paper", name), options.signal)) });
  }
  const paper = "G. Gerasimou, Intensity-Efficient and Intensity-Positional Allocations, arXiv:2011.04306v6";
  return { paper, seed, claims };
}
