import { type Face, LIBRARY } from "./faces.ts";
import { countOf, peopleCount } from "./words.ts";

/** A verdict, with what a result says of its search and of any late change. */
interface SearchedVerdict {
  paretoEfficient: "yes" | "no" | "unknown";
  intensityEfficient: "yes" | "no" | "unknown";
  inversions: number;
  cutShort?: true;
  search?: "found" | "none" | "undecided";
  changes?: object;
  tiers?: number;
}

const NO_WASTE = "nobody can be made better off without making somebody else worse off";
const NO_INVERSION = "nobody wants a swap more than the holder wants to keep their item";

function inversionClause(inversions: number): string {
  if (inversions === 0) return NO_INVERSION;
  if (!(inversions > 0))
    return "there was no time to look for people who want a swap more than the holder wants to keep their item";
  return `in ${countOf(inversions, "pair")} of people one wants a swap more than the holder wants to keep their item`;
}

function findings({ paretoEfficient, intensityEfficient, inversions, search }: SearchedVerdict): string {
  const pairs = inversionClause(inversions);
  if (paretoEfficient === "no") {
    const also = inversions === 0 ? "" : `, and ${pairs}`;
    return `Not efficient: somebody could be made better off without making anybody worse off${also}`;
  }
  if (paretoEfficient === "unknown") {
    const open = "it is not known whether somebody could be made better off at no cost to others";
    return intensityEfficient === "no"
      ? `Not intensity-efficient: another allocation beats this one, ${pairs}, and ${open}`
      : `Not decided: ${pairs}, and ${open}`;
  }
  if (intensityEfficient === "yes") {
    return inversions === 0
      ? `Proved intensity-efficient: ${pairs}, and ${NO_WASTE}`
      : `Proved intensity-efficient: ${NO_WASTE}, and although ${pairs}, no allocation that is as free of waste improves on this one by swapping them`;
  }
  if (search === "none") return `Not intensity-efficient: ${NO_WASTE}, but ${pairs}`;
  return intensityEfficient === "no"
    ? `Not intensity-efficient: ${NO_WASTE}, but ${pairs}, and another allocation does better by such swaps`
    : `Not decided: ${NO_WASTE}, but ${pairs}, and it is not known whether another allocation does better by such swaps`;
}

function searchClause({ search, intensityEfficient, cutShort, changes }: SearchedVerdict): string {
  if (search === "none") return "; it is proved that no allocation that places the most people is intensity-efficient";
  if (changes && intensityEfficient === "no") return "; after a late change, moving few people comes first";
  const gaveUp = intensityEfficient === "unknown" || (search === "undecided" && intensityEfficient === "no");
  return gaveUp && !cutShort ? "; the search gave up, and more effort may settle it" : "";
}

/** The verdict in one sentence, for someone who has not read the paper. */
export function describeVerdict(verdict: SearchedVerdict): string {
  const limit = verdict.cutShort ? "; the time limit cut the search short, so another run may differ" : "";
  const priority =
    (verdict.tiers ?? 1) > 1 ? "; in swaps, any wish in an earlier tier of priority outweighs any in a later one" : "";
  return `${findings(verdict)}${priority}${searchClause(verdict)}${limit}.`;
}

/** What a result says of who is left out. */
interface Placing {
  assignment?: readonly { item: string | null }[];
  shortfall?: { people: number };
  effort?: number;
  cutShort?: true;
}

function searchLonger({ effort = 1, cutShort }: Placing, face: Face): string {
  if (face.name === "page") return "A longer search may settle it.";
  if (cutShort)
    return `To search longer, allow more time with ${face.option(face.name === "command" ? "timeLimit" : "finishEarly")}.`;
  return `To search longer, use ${face.option("effort", Math.max(10, 10 * effort))}.`;
}

/** What must be read before the verdict: that more might have been placed, or else that some have no seat. */
export function caveatOf(result: Placing, face: Face = LIBRARY): string | undefined {
  const { assignment = [], shortfall } = result;
  const unplaced = assignment.filter(({ item }) => item === null).length;
  if (unplaced === 0) return undefined;
  const without = `${unplaced} of ${peopleCount(assignment.length)} ${unplaced === 1 ? "has" : "have"} no seat`;
  const more = Math.min(shortfall?.people ?? 0, unplaced);
  if (more === 0) return `${without}.`;
  return `It is not proved that the most people are placed: ${without}, and up to ${more} more might be placed. ${searchLonger(result, face)}`;
}
