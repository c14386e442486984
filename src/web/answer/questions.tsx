import { useLayoutEffect, useState } from "preact/hooks";
import { type Question, type SavedAnswer, toAnswer } from "../../api/participant.ts";
import { replyTo } from "../../round/answers/question-order.ts";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { hasCode } from "../ui/http.ts";
import { Icon } from "../ui/icon.tsx";
import { InView } from "../ui/in-view.tsx";
import { Notice } from "../ui/notice.tsx";
import { oncePerTap } from "../ui/once-per-tap.ts";
import { useAction } from "../ui/use-action.ts";
import { ChangedElsewhere, SaveFailure } from "./notices.tsx";
import { Progress, type StepProps } from "./progress.tsx";
import { QuestionCards } from "./question-cards.tsx";
import { type Attempt, isSaved, questionAt } from "./replies.ts";
import { useWords } from "./words.ts";

const contradicts = (error: unknown) =>
  hasCode(error, "invalid") && error.issues.some(({ code }) => code === "replies-contradict");

interface QuestionsProps extends StepProps {
  saved: SavedAnswer;
  index: number;
  question: Question;
  /** How many answers the list that was just saved made out of date. */
  dropped: number;
  /** The last reply that was sent, until it is known to be saved. */
  attempt?: Attempt;
  onAttempt: (attempt: Attempt | undefined) => void;
}

/** The questions, each saved as it is answered. */
export function Questions(props: QuestionsProps) {
  const { view, saved, index, question, dropped, attempt, onAttempt, save, go, onBack, onLeave } = props;
  const { questions: words, steps } = useWords();
  const saving = useAction();
  const [seen, setSeen] = useState(saved.savedAt);
  const [conflicting, setConflicting] = useState<Attempt>();
  // A reply can arrive although its receipt does not.
  const hasArrived = attempt !== undefined && isSaved(view, attempt);
  const lost = hasArrived || saving.busy ? undefined : attempt;
  const isOvertaken = saved.savedAt !== seen && !hasArrived && !saving.busy;

  useLayoutEffect(() => {
    if (!hasArrived) return;
    setSeen(saved.savedAt);
    onAttempt(undefined);
    saving.clear();
  }, [hasArrived]);
  useLayoutEffect(() => {
    setConflicting(undefined);
    saving.clear();
  }, [index]);

  const send = (reply: Attempt, later = saved.answers.slice(index + 1)) =>
    saving.run(async () => {
      setConflicting(undefined);
      if (!isSaved(view, reply)) {
        onAttempt(reply);
        const answers = [...saved.answers.slice(0, index), reply.answer, ...later];
        try {
          setSeen((await save({ ranking: saved.ranking, answers, basedOn: seen })).savedAt);
        } catch (error) {
          if (later.length === 0 || !contradicts(error)) throw error;
          onAttempt(undefined);
          return setConflicting(reply);
        }
      }
      onAttempt(undefined);
      go(index + 1, index);
      announce(words.saved);
    });

  if (isOvertaken) return <ChangedElsewhere view={view} onKeep={onLeave} isScreen />;
  const shown = [conflicting, attempt].find((each) => each?.index === index)?.answer ?? saved.answers[index];
  const isWaiting = saving.busy && !saving.error;
  return (
    <>
      <Progress step={index} questions={view.questions}>
        <span class="saved">
          {isWaiting ? (
            steps.saving
          ) : lost || conflicting || saving.error ? (
            steps.notSaved
          ) : (
            <>
              <Icon name="check" /> {words.saved}
            </>
          )}
        </span>
      </Progress>
      <SaveFailure error={saving.error} />
      {lost && lost.index !== index && <Notice tone="warn">{words.lost(lost.index + 1)}</Notice>}
      {dropped > 0 && <Notice tone="info">{words.dropped(dropped)}</Notice>}
      {conflicting && (
        <InView>
          <Notice tone="warn">
            <p>{words.conflict(saved.answers.length - index - 1)}</p>
            <div class="row">
              <Button look="compact" onClick={oncePerTap(() => send(conflicting, []))}>
                {words.changeAnyway}
              </Button>
              <Button look="compact" onClick={oncePerTap(() => go(index + 1))}>
                {words.keepReply}
              </Button>
            </div>
          </Notice>
        </InView>
      )}
      <QuestionCards
        key={index}
        view={view}
        ranking={saved.ranking}
        question={question}
        previous={index > 0 ? questionAt(view, index - 1) : null}
        chosen={shown && replyTo(question, shown)}
        onReply={(reply) => send({ index, answer: toAnswer(question, reply) })}
      />
      <div class="row apart">
        <Button look="quiet" icon="back" off={isWaiting} onClick={oncePerTap(onBack)}>
          {steps.back}
        </Button>
        <Button look="quiet" off={isWaiting} onClick={oncePerTap(onLeave)}>
          {words.stop}
        </Button>
      </div>
    </>
  );
}
