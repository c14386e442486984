import type { ParticipantView } from "../../api/participant.ts";
import { Button } from "../ui/button.tsx";
import { hasCode } from "../ui/http.ts";
import { InView } from "../ui/in-view.tsx";
import { Hero, Notice } from "../ui/notice.tsx";
import { labelsOf } from "./picks.ts";
import { choicesIn, PlacedList } from "./saved-list.tsx";
import { errorText, useWords } from "./words.ts";

const MOST_NAMED = 5;

export function SaveFailure({ error }: { error?: Error }) {
  const words = useWords();
  if (!error) return null;
  const mayPass = hasCode(error, "unreachable") || hasCode(error, "unavailable");
  return (
    <InView key={error.message}>
      <Notice tone="bad" title={mayPass ? words.steps.notSavedYet : words.steps.notSaved}>
        <p>{errorText(error, words)}</p>
      </Notice>
    </InView>
  );
}

interface OfferChangesProps {
  view: ParticipantView;
  /** The labels of what has left their list. */
  gone: readonly string[];
  /** Their saved list no longer fits. */
  needsReview?: boolean;
}

/** What has left the offer, and what has joined it, since they chose. */
export function OfferChanges({ view: { items, added = [] }, gone, needsReview }: OfferChangesProps) {
  const words = useWords().changes;
  const labels = added.slice(0, MOST_NAMED).map(labelsOf(items));
  return (
    <>
      {(needsReview || gone.length > 0) && (
        <InView key={gone.join()}>
          <Notice tone="warn" title={words.title}>
            {gone.length > 0 && <p>{[...gone.map(words.gone), words.restKept].join(" ")}</p>}
            {needsReview && <p>{words.stillCounts}</p>}
          </Notice>
        </InView>
      )}
      {added.length > 0 && <Notice tone="info">{words.added(labels, added.length - labels.length)}</Notice>}
    </>
  );
}

interface ChangedElsewhereProps {
  view: ParticipantView;
  onKeep: () => void;
  /** Whether it takes the place of a step, and is no notice above one. */
  isScreen?: boolean;
}

export function ChangedElsewhere({ view, onKeep, isScreen }: ChangedElsewhereProps) {
  const words = useWords().changes;
  const content = (
    <>
      <p>{words.elsewhereAdvice}</p>
      <PlacedList choices={choicesIn(view)} />
      <div>
        <Button onClick={onKeep}>{words.keepTheirs}</Button>
      </div>
    </>
  );
  return isScreen ? (
    <Hero tone="warn" icon="warning" title={words.elsewhere}>
      {content}
    </Hero>
  ) : (
    <InView>
      <Notice tone="warn" title={words.elsewhere}>
        {content}
      </Notice>
    </InView>
  );
}
