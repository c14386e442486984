import type { ParticipantView } from "../../api/participant.ts";
import { isSameData } from "../../base/same-data.ts";
import { OfferChanges } from "../answer/notices.tsx";
import { goneFrom, rankingOf } from "../answer/picks.ts";
import type { Step } from "../answer/progress.tsx";
import { choicesOf, PlacedList, SavedList } from "../answer/saved-list.tsx";
import type { Unsaved } from "../answer/unsaved.ts";
import { useWords } from "../answer/words.ts";
import { Button } from "../ui/button.tsx";
import type { IconName } from "../ui/icon.tsx";
import { Hero, Notice, type Tone } from "../ui/notice.tsx";
import { Result } from "./result.tsx";

interface StandingProps {
  view: ParticipantView;
  unsaved?: Unsaved;
  /** The number of a question whose reply was sent and not saved. */
  lostReply?: number;
  onEdit: (step: Step) => void;
}

/** For somebody who has no result. */
function Headline({ view: { state, answer, round }, lostReply }: Pick<StandingProps, "view" | "lostReply">) {
  const words = useWords().states;
  const hero = (tone: Tone, icon: IconName, title: string, advice: string) => (
    <Hero tone={tone} icon={icon} title={title}>
      <p>{advice}</p>
    </Hero>
  );
  if (state === "not-open") return hero("plain", "list", words.notOpen, words.notOpenAdvice);
  if (state === "waiting") return hero("info", "clock", words.waiting, words.waitingAdvice);
  if (state === "no-answer") return hero("warn", "warning", words.noAnswer, words.noAnswerAdvice);
  if (state === "withdrawn") return hero("plain", "exit", words.withdrawn, words.withdrawnAdvice);
  if (!answer) return hero("warn", "seat", words.nothingOnOffer, words.nothingOnOfferAdvice);
  if (lostReply) return hero("warn", "warning", words.partlySaved, words.partlySavedAdvice);
  return hero("good", "check", words.saved, words.savedAdvice(round.deadline !== null));
}

function UnsavedList({ view, unsaved }: { view: ParticipantView; unsaved: Unsaved }) {
  const { shut } = useWords();
  const [ranking, labels] = [rankingOf(unsaved.picks), new Map(unsaved.labels)];
  if (ranking.length === 0 || isSameData(ranking, view.answer?.ranking)) return null;
  return (
    <section class="card stack">
      <div>
        <h2>{shut.unsavedList}</h2>
        <p class="small muted">{shut.unsavedAdvice}</p>
      </div>
      <PlacedList choices={choicesOf(ranking, (id) => labels.get(id) ?? id)} />
    </section>
  );
}

/** Where somebody stands when they are not in the middle of answering. */
export function Standing({ view, unsaved, lostReply, onEdit }: StandingProps) {
  const words = useWords();
  const { answer, outcome, canAnswer, state } = view;
  const gone = goneFrom(view).map(([, label]) => label);
  return (
    <>
      {canAnswer && <OfferChanges view={view} gone={gone} needsReview={answer?.needsReview} />}
      {lostReply && state !== "open" && <Notice tone="warn">{words.questions.lost(lostReply)}</Notice>}
      {outcome && answer && answer.savedAt > outcome.publishedAt && (
        <Notice tone="good" title={words.states.newList}>
          <p>{words.states.newListAdvice}</p>
        </Notice>
      )}
      {outcome ? <Result view={view} outcome={outcome} /> : <Headline view={view} lostReply={lostReply} />}
      {unsaved && <UnsavedList view={view} unsaved={unsaved} />}
      {answer && state !== "withdrawn" && (
        <SavedList title={words.saved.title} view={view} answer={answer} onEdit={onEdit} />
      )}
      {canAnswer && !answer && view.items.length > 0 && (
        <Button look="primary" onClick={() => onEdit("pick")}>
          {words.saved.make}
        </Button>
      )}
    </>
  );
}
