import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import {
  type AnswerInput,
  type ParticipantView,
  type Question,
  type Reply,
  type SavedAnswer,
  type SaveReceipt,
  toAnswer,
} from "../../api/participant.ts";
import { countOf } from "../../messages/words.ts";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { Heading } from "../ui/heading.tsx";
import { hasCode } from "../ui/http.ts";
import { Icon } from "../ui/icon.tsx";
import { Meter } from "../ui/meter.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { useBackButton } from "../ui/use-back-button.ts";
import { useLeaveWarning } from "../ui/use-leave-warning.ts";
import { OrderList } from "./order-list.tsx";
import { PickStep } from "./pick-step.tsx";
import { fitPicks, labelsOf, lengthProblem, type Pick, picksOf, rankingOf, stillFits } from "./picks.ts";
import { QuestionStep, questionAt, replyOf } from "./question-step.tsx";
import { keepUnsaved, readUnsaved } from "./unsaved.ts";

/** A number is a question's place in the series, from 0. */
export type Step = "pick" | "order" | number;

interface InterviewProps {
  view: ParticipantView;
  start: Step;
  /** Names the unsaved list in the browser's storage. */
  unsavedKey: string;
  /** Resolves once the answer is stored and `view` holds it. */
  save: (input: AnswerInput) => Promise<SaveReceipt>;
  onLeave: () => void;
}

/** The list on screen, which follows the saved one until it is changed. */
function usePicks(view: ParticipantView, unsavedKey: string) {
  const [unsaved, setUnsaved] = useState(() => readUnsaved(unsavedKey));
  const savedPicks = picksOf(view.answer?.ranking ?? []);
  const picks = fitPicks(unsaved ?? savedPicks, view);
  const isUnsaved = JSON.stringify(picks) !== JSON.stringify(savedPicks);
  useLeaveWarning(isUnsaved);
  function setPicks(changed: Pick[] | undefined) {
    keepUnsaved(unsavedKey, changed);
    setUnsaved(changed);
  }
  return { picks, isUnsaved, setPicks };
}

function Progress({ step, questions, children }: { step: Step; questions: number; children: ComponentChildren }) {
  const done = step === "pick" ? 0 : step === "order" ? 1 : step + 2;
  const words =
    typeof step === "number"
      ? `Question ${step + 1} of up to ${questions}`
      : `Step ${done + 1} of ${questions > 0 ? 3 : 2}`;
  return (
    <div class="progress small muted">
      {words}
      <Meter share={(done + 1) / (questions + 2)} />
      {children}
    </div>
  );
}

/** One person's whole answer: pick, put in order, save, then the questions, each saved as it is answered. */
export function Interview({ view, start, unsavedKey, save, onLeave }: InterviewProps) {
  const { picks, isUnsaved, setPicks } = usePicks(view, unsavedKey);
  const [wanted, setStep] = useState(start);
  const [pending, setPending] = useState<Reply>();
  const [dropped, setDropped] = useState(0);
  const saving = useAction();
  const saved = view.answer;
  const labelOf = labelsOf(view.items);
  const step = wanted === "order" && lengthProblem(picks, view.list) ? "pick" : wanted;
  const isAsking = saved && typeof step === "number" && stillFits(saved.ranking, view.list);
  const question = isAsking ? questionAt(saved, step) : null;
  const isFinished = typeof step === "number" && !question;

  useLayoutEffect(() => {
    if (isFinished) onLeave();
  }, [isFinished, onLeave]);
  // Somebody sent back to pick more stays there until they go on.
  useLayoutEffect(() => setStep(step), [step]);

  function go(to: Step) {
    saving.clear();
    setPending(undefined);
    setDropped(0);
    setStep(to);
  }

  const previous = step === "pick" ? undefined : step === "order" ? "pick" : step > 0 ? step - 1 : "order";
  const goBack = () => go(previous ?? step);
  useBackButton(previous === undefined ? undefined : goBack);

  function discard() {
    setPicks(undefined);
    onLeave();
  }

  const saveList = () =>
    saving.run(async () => {
      const receipt = await save({ ranking: rankingOf(picks) });
      setPicks(undefined);
      go(receipt.answers.length);
      setDropped(receipt.dropped);
      announce("Your list is saved.");
    });

  const saveReply = ({ ranking, answers }: SavedAnswer, index: number, asked: Question, reply: Reply) =>
    saving.run(async () => {
      setPending(reply);
      const isNew = index >= answers.length || replyOf(answers[index]) !== reply;
      // Later questions were chosen in the light of this answer, so they go with it.
      if (isNew) await save({ ranking, answers: [...answers.slice(0, index), toAnswer(asked, reply)] });
      go(index + 1);
      announce("Saved.");
    });

  const isCut = hasCode(saving.error, "unreachable");
  const failure = (
    <Failure error={saving.error} title={isCut ? "Not saved yet. Your choices are still here." : "Not saved"} />
  );

  return (
    <div class="interview stack">
      <Progress step={step} questions={view.questions}>
        {saved && typeof step !== "number" && (
          <Button look="quiet compact" onClick={discard}>
            Cancel changes
          </Button>
        )}
      </Progress>
      {step === "pick" && <PickStep view={view} picks={picks} onChange={setPicks} onNext={() => go("order")} />}
      {step === "order" && (
        <>
          <div class="stack tight">
            <Heading>Is this the right order?</Heading>
            <p class="muted">Your favourite goes at the top. Drag a number, or use the arrows.</p>
          </div>
          <OrderList picks={picks} labelOf={labelOf} mayTie={view.list.ties} onChange={setPicks} />
          {failure}
          {!saving.error && (
            <p class="small muted">{isUnsaved || !saved ? "Not saved yet." : "This is the list you saved."}</p>
          )}
          <div class="action-bar">
            <Button look="quiet" icon="back" onClick={goBack}>
              Add or remove
            </Button>
            <Button look="primary" off={saving.busy} onClick={saveList}>
              {saving.busy ? "Saving…" : "Save my list"}
            </Button>
          </div>
        </>
      )}
      {saved && question && typeof step === "number" && (
        <QuestionStep
          key={step}
          saved={saved}
          question={question}
          chosen={pending ?? (saved.answers[step] && replyOf(saved.answers[step]))}
          labelOf={labelOf}
          onReply={(reply) => saveReply(saved, step, question, reply)}
          onBack={goBack}
          onStop={onLeave}
        >
          {failure}
          {dropped > 0 && (
            <Notice tone="info">
              Your new order made {countOf(dropped, "earlier answer")} out of date. Any others are kept.
            </Notice>
          )}
          {!saving.error && (
            <p class="saved small muted">
              {saving.busy ? (
                "Saving…"
              ) : (
                <>
                  <Icon name="check" /> Saved so far. The questions are optional: they tell us how strongly you feel.
                </>
              )}
            </p>
          )}
        </QuestionStep>
      )}
    </div>
  );
}
