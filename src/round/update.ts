import type { Happening } from "./log.ts";
import type { Phase, Plan, Publication, RoundSettings } from "./state.ts";

/** What a change does to a round. Whatever is left out stays as it was. */
export interface RoundUpdate {
  phase?: Phase;
  settings?: RoundSettings;
  plan?: Plan;
  publication?: Publication;
  /** Whether drafts made so far no longer reflect the round. By default a new plan does that. */
  outdates?: boolean;
  log?: readonly Happening[];
}
