import { useRef, useState } from "preact/hooks";
import type { ParticipantView, SaveReceipt } from "../../api/participant.ts";
import { isSameData } from "../../base/same-data.ts";
import { useLeaveWarning } from "../ui/use-leave-warning.ts";
import { fitPicks, goneFrom, labelsOf, type Pick, picksOf, rankingOf } from "./picks.ts";
import { keepUnsaved, readUnsaved, type Unsaved } from "./unsaved.ts";

/** The list on screen, which follows the saved one until it is changed. */
export function usePicks(view: ParticipantView, unsavedKey: string) {
  const [unsaved, setUnsaved] = useState(() => readUnsaved(unsavedKey));
  const latest = useRef(unsaved);
  const savedAt = view.answer?.savedAt ?? null;
  const savedPicks = picksOf(view.answer?.ranking ?? []);
  const picks = fitPicks(unsaved?.picks ?? savedPicks, view);
  const isUnsaved = unsaved !== undefined && !isSameData(picks, savedPicks);
  const basedOn = isUnsaved ? unsaved.basedOn : savedAt;
  const gone = unsaved?.labels.filter(([id]) => !view.items.some((item) => item.id === id)) ?? goneFrom(view);
  useLeaveWarning(isUnsaved && view.canAnswer);

  function keep(changed: Unsaved | undefined) {
    latest.current = changed;
    keepUnsaved(unsavedKey, changed);
    setUnsaved(changed);
  }

  return {
    picks,
    isUnsaved,
    /** What was on the list, and is no longer on offer. */
    gone: gone.map(([, label]) => label),
    /** Another answer was saved after these changes began. */
    isOvertaken: basedOn !== savedAt,
    setPicks(changed: Pick[]) {
      const labelOf = labelsOf(view.items);
      const labels = changed.map(({ id }): [string, string] => [id, labelOf(id)]);
      keep({ picks: changed, labels: [...gone, ...labels], basedOn });
    },
    discard: () => keep(undefined),
    /** Call it once `picks` are saved. It keeps any change that was made meanwhile, and is true if there was none. */
    settle({ savedAt: basedOn, ranking }: SaveReceipt): boolean {
      const meanwhile = latest.current === unsaved ? undefined : latest.current;
      const isSettled = !meanwhile || isSameData(rankingOf(meanwhile.picks), ranking);
      keep(isSettled ? undefined : { ...meanwhile, basedOn });
      return isSettled;
    },
  };
}

export type Picks = ReturnType<typeof usePicks>;
