import type { GivenChoice, ParticipantView, SavedAnswer } from "../../api/participant.ts";
import type { Ranking } from "../../intensity/types.ts";
import { placesOf } from "../../round/answers/question-order.ts";
import { Button } from "../ui/button.tsx";
import { Badge } from "../ui/notice.tsx";
import { oncePerTap } from "../ui/once-per-tap.ts";
import { labelsOf } from "./picks.ts";
import type { Step } from "./progress.tsx";
import { mayBeAsked } from "./replies.ts";
import { useWords } from "./words.ts";

export function choicesOf(ranking: Ranking, labelOf: (id: string) => string): GivenChoice[] {
  return Array.from(placesOf(ranking), ([item, choice]) => ({ item, label: labelOf(item), choice, isGone: false }));
}

/** The saved list, with the numbers that they gave it. What has gone is marked only while they can act on that. */
export function choicesIn({ answer, asGiven, items, canAnswer }: ParticipantView): GivenChoice[] {
  const given = asGiven?.map((choice) => ({ ...choice, isGone: choice.isGone && canAnswer }));
  return given ?? choicesOf(answer?.ranking ?? [], labelsOf(items));
}

export function PlacedList({ choices }: { choices: readonly GivenChoice[] }) {
  const { goneMark } = useWords().changes;
  return (
    <ol class="placed-list">
      {choices.map(({ item, label, choice, isGone }) => (
        <li key={item}>
          <span class="place">{choice}</span>
          <span>
            {isGone ? <s>{label}</s> : label} {isGone && <Badge tone="warn">{goneMark}</Badge>}
          </span>
        </li>
      ))}
    </ol>
  );
}

interface SavedListProps {
  title: string;
  view: ParticipantView;
  answer: SavedAnswer;
  onEdit: (step: Step) => void;
}

/** An answer as it is stored, with the ways back into it. */
export function SavedList({ title, view, answer, onEdit }: SavedListProps) {
  const { saved: words, grammar } = useWords();
  const { answers, question, savedAt } = answer;
  const way = (step: Step, text: string) => <Button onClick={oncePerTap(() => onEdit(step))}>{text}</Button>;
  return (
    <section class="card stack">
      <div>
        <h2>{title}</h2>
        <p class="small muted">
          {words.at(grammar.moment(savedAt), answers.filter((each) => !("skip" in each)).length)}
        </p>
      </div>
      <PlacedList choices={choicesIn(view)} />
      {view.canAnswer && (
        <div class="row filled">
          {way("order", words.change)}
          {mayBeAsked(view) && question && way(answers.length, words.goOn)}
          {mayBeAsked(view) && answers.length > 0 && way(0, words.review)}
        </div>
      )}
    </section>
  );
}
