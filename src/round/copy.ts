import type { Plan, RoundSettings, RoundState } from "./state.ts";

/** What next term's round starts from: all that is about no person and no date. */
export function copyOf({ settings, plan }: RoundState, title: string): { settings: RoundSettings; plan: Plan } {
  const { secondRound, removed, arrivals, ...lasting } = plan;
  return { settings: { ...settings, title, deadline: null }, plan: { ...lasting, pins: [], bans: [] } };
}
