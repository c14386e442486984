import type { ComponentChildren } from "preact";
import { type Question, questionOf, type Reply, type SavedAnswer } from "../../api/participant.ts";
import type { Answer, Gap } from "../../intensity/types.ts";
import { ordinal } from "../../messages/words.ts";
import { Button } from "../ui/button.tsx";
import { Heading } from "../ui/heading.tsx";
import { Icon } from "../ui/icon.tsx";
import { placesOf } from "./picks.ts";

/** Two longer names do not fit side by side on a phone. */
const SHORT_NAME = 32;

/** A stored answer puts the gap that won first, whatever the order in which it was asked. */
export function replyOf(answer: Answer): Reply {
  return "more" in answer ? "first" : "same" in answer ? "same" : "skip";
}

/** The question at a place in the series: one that was answered before, or the next. */
export function questionAt({ answers, question }: SavedAnswer, index: number): Question | null {
  return index < answers.length ? questionOf(answers[index]) : question;
}

interface QuestionStepProps {
  saved: SavedAnswer;
  question: Question;
  /** The reply that was given before, or is being saved. */
  chosen?: Reply;
  labelOf: (id: string) => string;
  onReply: (reply: Reply) => void;
  onBack: () => void;
  onStop: () => void;
  /** News of the last save. */
  children: ComponentChildren;
}

export function QuestionStep(props: QuestionStepProps) {
  const { saved, question, chosen, labelOf, onReply } = props;
  const places = placesOf(saved.ranking);
  const placeOf = (id: string) => places.get(id) ?? 0;
  // In the order of the list, so that a question looks the same when one comes back to it.
  const byPlace = (a: Gap, b: Gap) => placeOf(a[0]) - placeOf(b[0]) || placeOf(a[1]) - placeOf(b[1]);
  const sides = (["first", "second"] as const).slice().sort((a, b) => byPlace(question[a], question[b]));
  const hasLongName = [...question.first, ...question.second].some((id) => labelOf(id).length > SHORT_NAME);
  // The next question comes up in the same place, and the second half of a double click would answer it unread.
  const choose = (side: Reply, { detail }: MouseEvent) => detail < 2 && onReply(side);
  const end = (word: string, id: string) => (
    <span class="end">
      <span class="small muted">
        {word} your {ordinal(placeOf(id))} choice
      </span>{" "}
      <strong>{labelOf(id)}</strong>{" "}
    </span>
  );

  return (
    <>
      <div class="stack tight">
        <Heading>Which upgrade would matter more to you?</Heading>
        <p class="muted">Choose the bigger improvement. It need not be the one that ends higher.</p>
      </div>
      <div class={hasLongName ? "upgrades roomy" : "upgrades"}>
        {sides.map((side) => (
          <button
            key={side}
            type="button"
            class="upgrade"
            aria-pressed={chosen === side}
            onClick={(event) => choose(side, event)}
          >
            {end("From", question[side][1])}
            <Icon name="forward" />
            {end("to", question[side][0])}
          </button>
        ))}
        <span class="or small muted" aria-hidden="true">
          or
        </span>
      </div>
      <div class="other-replies">
        <button type="button" class="button" aria-pressed={chosen === "same"} onClick={() => onReply("same")}>
          About the same
        </button>
        <button type="button" class="button" aria-pressed={chosen === "skip"} onClick={() => onReply("skip")}>
          Skip this one
        </button>
      </div>
      {props.children}
      <div class="row apart">
        <Button look="quiet" icon="back" onClick={props.onBack}>
          Back
        </Button>
        <Button look="quiet" onClick={props.onStop}>
          Stop here
        </Button>
      </div>
    </>
  );
}
