import { bans } from "./bans.ts";
import { eligibility } from "./eligibility.ts";
import { groupLimits } from "./group-limits.ts";
import { groupMinimums } from "./group-minimums.ts";
import type { ConstraintKind } from "./kind.ts";
import { minimumSizes } from "./minimum-sizes.ts";
import { pins } from "./pins.ts";
import { priority } from "./priority.ts";
import { seats } from "./seats.ts";

/** Each kind under the name by which a rule refuses it. Digests follow this order, so add at the end. */
export const CONSTRAINTS = {
  "several seats": seats,
  "minimum sizes": minimumSizes,
  "group limits": groupLimits,
  pins,
  bans,
  eligibility,
  priority,
  "group minimums": groupMinimums,
} satisfies Record<string, ConstraintKind>;

export const CONSTRAINT_KINDS: readonly ConstraintKind[] = Object.values(CONSTRAINTS);
