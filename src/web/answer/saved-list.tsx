import type { ParticipantView, SavedAnswer } from "../../api/participant.ts";
import { countOf } from "../../messages/words.ts";
import { Button } from "../ui/button.tsx";
import { formatMoment } from "../ui/time.ts";
import type { Step } from "./interview.tsx";
import { labelsOf, placesOf, stillFits } from "./picks.ts";

interface SavedListProps {
  title: string;
  view: ParticipantView;
  answer: SavedAnswer;
  onEdit: (step: Step) => void;
}

/** An answer as it is stored, with the ways back into it. */
export function SavedList({ title, view, answer, onEdit }: SavedListProps) {
  const labelOf = labelsOf(view.items);
  const answered = answer.answers.filter((each) => !("skip" in each)).length;
  const mayReview = answer.answers.length > 0 && stillFits(answer.ranking, view.list);
  return (
    <section class="card stack">
      <div>
        <h2>{title}</h2>
        <p class="small muted">
          Saved {formatMoment(answer.savedAt)}
          {answered > 0 && `, with ${countOf(answered, "question")} answered`}
        </p>
      </div>
      <ol class="placed-list">
        {[...placesOf(answer.ranking)].map(([id, place]) => (
          <li key={id}>
            <span class="place">{place}</span>
            <span>{labelOf(id)}</span>
          </li>
        ))}
      </ol>
      {view.canAnswer && (
        <div class="row filled">
          <Button onClick={() => onEdit("order")}>Change the list</Button>
          {answer.question && <Button onClick={() => onEdit(answer.answers.length)}>Go on with the questions</Button>}
          {mayReview && <Button onClick={() => onEdit(0)}>Review the questions</Button>}
        </div>
      )}
    </section>
  );
}
