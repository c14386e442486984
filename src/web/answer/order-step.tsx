import { useState } from "preact/hooks";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Heading } from "../ui/heading.tsx";
import { hasCode } from "../ui/http.ts";
import { InView } from "../ui/in-view.tsx";
import { Notice } from "../ui/notice.tsx";
import { oncePerTap } from "../ui/once-per-tap.ts";
import { useAction } from "../ui/use-action.ts";
import { SaveFailure } from "./notices.tsx";
import { OrderList } from "./order-list.tsx";
import { labelsOf, rankingOf } from "./picks.ts";
import type { StepProps } from "./progress.tsx";
import type { Picks } from "./use-picks.ts";
import { useWords } from "./words.ts";

export function OrderStep({ view, list, save, go, onBack }: StepProps & { list: Picks }) {
  const { order: words, steps, changes } = useWords();
  const saving = useAction();
  const [wasChanged, setChanged] = useState(false);
  const { picks, isUnsaved, isOvertaken } = list;

  const saveList = () =>
    saving.run(async () => {
      setChanged(false);
      // A newer answer than the one that they began from is on screen by now, and the button says that it is replaced.
      const receipt = await save({ ranking: rankingOf(picks), basedOn: view.answer?.savedAt ?? null });
      if (!list.settle(receipt)) return setChanged(true);
      go(receipt.answers.length, "order");
      announce(words.justSaved);
    });

  const error = isOvertaken && hasCode(saving.error, "stale") ? undefined : saving.error;
  return (
    <>
      <div class="stack tight">
        <Heading>{words.title}</Heading>
        <p class="muted">{words.advice}</p>
      </div>
      <OrderList picks={picks} labelOf={labelsOf(view.items)} mayTie={view.list.ties} onChange={list.setPicks} />
      <SaveFailure error={error} />
      {wasChanged && isUnsaved && (
        <InView>
          <Notice tone="warn">{words.changedWhileSaving}</Notice>
        </InView>
      )}
      {!error && <p class="small muted">{isUnsaved || !view.answer ? words.unsaved : words.saved}</p>}
      <div class="action-bar">
        <Button look="quiet" icon="back" onClick={oncePerTap(onBack)}>
          {words.back}
        </Button>
        <Button look="primary" off={saving.busy} onClick={oncePerTap(saveList)}>
          {saving.busy ? steps.saving : isOvertaken ? changes.saveMine : words.save}
        </Button>
      </div>
    </>
  );
}
