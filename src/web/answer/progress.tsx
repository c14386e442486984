import type { ComponentChildren } from "preact";
import type { AnswerInput, ParticipantView, SaveReceipt } from "../../api/participant.ts";
import { Meter } from "../ui/meter.tsx";
import { useWords } from "./words.ts";

/** A number is a question's place in the series, from 0. */
export type Step = "pick" | "order" | number;

export interface StepProps {
  view: ParticipantView;
  /** Resolves once the answer is stored and `view` holds it. */
  save: (input: AnswerInput) => Promise<SaveReceipt>;
  /** With `from`, only if the person is still there. */
  go: (to: Step, from?: Step) => void;
  onBack: () => void;
  onLeave: () => void;
}

export function Progress({
  step,
  questions,
  children,
}: {
  step: Step;
  questions: number;
  children: ComponentChildren;
}) {
  const { steps } = useWords();
  const done = step === "pick" ? 0 : step === "order" ? 1 : step + 2;
  return (
    <div class="progress small muted">
      {typeof step === "number" ? steps.question(step + 1, questions) : steps.step(done + 1, questions > 0 ? 3 : 2)}
      <Meter share={(done + 1) / (questions + 2)} />
      {children}
    </div>
  );
}
