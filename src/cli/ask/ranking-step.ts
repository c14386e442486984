import type { Ties } from "../../intensity/ties.ts";
import { ordinal } from "../../messages/words.ts";
import type { Choice, Prompts } from "./prompts.ts";
import { type Items, labelOf } from "./wording.ts";

export interface RankingSoFar {
  readonly ties: Ties;
  readonly isRanked: boolean;
}

type Pick = { next: string } | "tie" | "rest equal" | "stop" | "back";

/** With more items than this, the end of the menu is out of sight. */
const MOST_ABOVE_OTHER_PICKS = 8;

/** Asks for one more place in the ranking. Undefined means that the person changed nothing. */
export async function rankingStep(
  prompts: Prompts,
  items: Items,
  ties: Ties,
): Promise<RankingSoFar | "back" | undefined> {
  const ranked = new Set(ties.flat());
  const left = [...items.keys()].filter((id) => !ranked.has(id));
  const choices = left.map((id) => ({ value: id, label: labelOf(items, id), hint: items.get(id)?.description }));
  const last = ties.at(-1);
  const hint = left.length > MOST_ABOVE_OTHER_PICKS ? " (Press ↑ to tie, stop or go back.)" : "";
  const pick = await prompts.choose<Pick>(
    last ? `Which is your ${ordinal(ties.length + 1)} choice?${hint}` : "Which would you like most?",
    [
      ...choices.map((choice) => ({ ...choice, value: { next: choice.value } })),
      ...(last ? otherPicks(labelOf(items, last[0]), left.length) : []),
    ],
  );
  const grown = (longer: Ties) => ({ ties: longer, isRanked: longer.flat().length === items.size });
  if (pick === "back") return "back";
  if (pick === "stop") return { ties, isRanked: true };
  if (pick === "rest equal") return grown([...ties, left]);
  if (pick !== "tie") return grown([...ties, [pick.next]]);
  const equals = await prompts.chooseSeveral("Which are just as good?", choices);
  return equals.length > 0 ? grown(ties.with(-1, [...(last ?? []), ...equals])) : undefined;
}

function otherPicks(lastLabel: string, left: number): Choice<Pick>[] {
  const picks: (Choice<Pick> | false)[] = [
    { value: "tie", label: `= Something is just as good as ${lastLabel}` },
    left > 1 && { value: "rest equal", label: "= The rest are all the same to me" },
    { value: "stop", label: `× Stop: I would rather have nothing than ${left > 1 ? "any of these" : "this"}` },
    { value: "back", label: "← Go back" },
  ];
  return picks.filter((pick) => pick !== false);
}
