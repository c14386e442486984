import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { AnswerInput, ParticipantView, SaveReceipt } from "../../api/participant.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { useBackButton } from "../ui/use-back-button.ts";
import { ChangedElsewhere, OfferChanges } from "./notices.tsx";
import { OrderStep } from "./order-step.tsx";
import { PickStep } from "./pick-step.tsx";
import { listProblem } from "./picks.ts";
import { Progress, type Step, type StepProps } from "./progress.tsx";
import { Questions } from "./questions.tsx";
import { type Attempt, mayBeAsked, questionAt } from "./replies.ts";
import { usePicks } from "./use-picks.ts";
import { useWords } from "./words.ts";

interface InterviewProps extends Pick<StepProps, "view" | "save"> {
  start: Step;
  /** Names the unsaved list in the browser's storage. */
  unsavedKey: string;
  /** Gets the last reply, if that is not known to be saved. */
  onLeave: (attempt?: Attempt) => void;
}

/** The view once a save has been received. */
export function withReceipt(view: ParticipantView, answer: SaveReceipt): ParticipantView {
  return { ...view, answer, asGiven: undefined, added: undefined };
}

/** One person's whole answer: pick, put in order, save, then the questions. */
export function Interview({ view, start, unsavedKey, save, onLeave }: InterviewProps) {
  const words = useWords();
  const list = usePicks(view, unsavedKey);
  const [wanted, setStep] = useState(start);
  const [attempt, setAttempt] = useState<Attempt>();
  const [dropped, setDropped] = useState({ count: 0, step: 0 });
  const shownAt = useRef(performance.now());
  const step = wanted === "order" && listProblem(list.picks, view, words) ? "pick" : wanted;
  const question = typeof step === "number" && mayBeAsked(view) ? questionAt(view, step) : null;
  const isFinished = typeof step === "number" && !question;

  useLayoutEffect(() => {
    if (isFinished) onLeave(attempt);
  }, [isFinished]);
  // Somebody sent back to pick more stays there until they go on.
  useLayoutEffect(() => setStep(step), [step]);
  // Picking and ordering are timed as one.
  useLayoutEffect(() => {
    shownAt.current = performance.now();
  }, [typeof step === "number" && step]);

  const previous = step === "pick" ? undefined : step === "order" ? "pick" : step > 0 ? step - 1 : "order";
  const props: StepProps = {
    view,
    async save(input: AnswerInput) {
      const seconds = view.research && Math.round((performance.now() - shownAt.current) / 100) / 10;
      const receipt = await save({ ...input, seconds });
      setDropped({ count: receipt.dropped, step: receipt.answers.length });
      if (!input.answers) setAttempt(undefined);
      return receipt;
    },
    go: (to, from) => setStep((now) => (from === undefined || now === from ? to : now)),
    onBack: () => setStep(previous ?? step),
    onLeave: () => onLeave(attempt),
  };
  useBackButton(previous === undefined ? undefined : props.onBack);

  function discard() {
    list.discard();
    onLeave(attempt);
  }

  return (
    <div class="interview stack">
      {typeof step !== "number" && (
        <>
          <Progress step={step} questions={view.questions}>
            {view.answer && (
              <Button look="quiet compact" onClick={discard}>
                {words.steps.cancel}
              </Button>
            )}
          </Progress>
          {view.inSecondRound && !view.answer && step === "pick" && (
            <Notice tone="info" title={words.changes.secondRound}>
              <p>{words.changes.secondRoundAdvice}</p>
            </Notice>
          )}
          {view.research && <p class="small muted">{words.page.research}</p>}
          {list.isOvertaken && <ChangedElsewhere view={view} onKeep={discard} />}
          {view.canAnswer && <OfferChanges view={view} gone={list.gone} />}
        </>
      )}
      {step === "pick" && (
        <PickStep view={view} picks={list.picks} onChange={list.setPicks} onNext={() => setStep("order")} />
      )}
      {step === "order" && <OrderStep {...props} list={list} />}
      {view.answer && question && typeof step === "number" && (
        <Questions
          {...props}
          saved={view.answer}
          index={step}
          question={question}
          dropped={dropped.step === step ? dropped.count : 0}
          attempt={attempt}
          onAttempt={setAttempt}
        />
      )}
    </div>
  );
}
