import type { ParticipantView } from "../../api/participant.ts";
import { ordinal } from "../../messages/words.ts";
import type { Step } from "../answer/interview.tsx";
import { Reasons } from "../answer/reasons.tsx";
import { SavedList } from "../answer/saved-list.tsx";
import { Button } from "../ui/button.tsx";
import { Badge, Bullets, Hero, Notice } from "../ui/notice.tsx";
import { formatMoment } from "../ui/time.ts";

const PROMISES = [
  "Within this round’s limits, nobody who answered could do better without somebody else doing worse.",
  "Where two people could swap, neither wants the swap more than the other wants to stay.",
];

interface StandingProps {
  view: ParticipantView;
  onEdit: (step: Step) => void;
}

function Headline({ view: { state, answer, outcome, round } }: { view: ParticipantView }) {
  switch (state) {
    case "not-open":
      return (
        <Hero tone="plain" icon="list" title="Not open yet">
          <p>Keep this link. You will make your choices here once your coordinator opens the round.</p>
        </Hero>
      );
    case "open":
      return (
        <Hero tone="good" icon="check" title="Your answer is saved">
          <p>
            You can close this page. Use the same link to change your mind
            {round.deadline ? " before the deadline" : " while the round is open"}, and later to see your result.
          </p>
        </Hero>
      );
    case "waiting":
      return (
        <Hero tone="info" icon="clock" title="The results are not out yet">
          <p>The round is closed and we have your answer. Your result will appear here when it is published.</p>
        </Hero>
      );
    case "no-answer":
      return (
        <Hero tone="warn" icon="warning" title="We have no answer from you">
          <p>The round closed before you saved a list. If you still need a place, contact your coordinator soon.</p>
        </Hero>
      );
    case "withdrawn":
      return (
        <Hero tone="plain" icon="exit" title="You have been withdrawn">
          <p>You are no longer taking part in this round. If that is a mistake, your coordinator can put it right.</p>
        </Hero>
      );
    case "no-seat":
      return (
        <Hero tone="bad" icon="seat" title="You did not get a place">
          <p>We are sorry: none of your choices could be given to you. Ask your coordinator what is still possible.</p>
        </Hero>
      );
    case "placed":
      return (
        <Hero tone="good" icon="star" title={`You got ${outcome?.item?.label}`}>
          <Badge tone="good">
            {outcome?.choice
              ? `Your ${ordinal(outcome.choice)} choice`
              : answer
                ? "Not on your list"
                : "You gave no list"}
          </Badge>
          {outcome?.item?.description && <p class="muted as-typed">{outcome.item.description}</p>}
        </Hero>
      );
  }
}

/** Where somebody stands when they are not in the middle of answering. */
export function Standing({ view, onEdit }: StandingProps) {
  const { answer, outcome, canAnswer } = view;
  return (
    <>
      {canAnswer && answer?.needsReview && (
        <Notice tone="warn" title="Please check your list">
          <p>What is on offer has changed since you saved it. It still counts as it stands.</p>
        </Notice>
      )}
      <Headline view={view} />
      {outcome?.certified && (
        <Notice tone="good" title="We checked this result against every answer">
          <Bullets lines={PROMISES} />
        </Notice>
      )}
      {outcome && outcome.missed.length > 0 && (
        <section class="card stack">
          <h2>{outcome.item && outcome.choice ? "Why not a higher choice?" : "Why not one of your choices?"}</h2>
          <Reasons missed={outcome.missed} />
        </section>
      )}
      {outcome && (
        <section class="card stack">
          <h2>How it was decided</h2>
          <Bullets lines={outcome.notes} />
          <p class="small muted">
            Published {formatMoment(outcome.publishedAt)}. Any lottery used the code <code>{view.round.seed}</code>,
            which was fixed before this round held any answers.
          </p>
        </section>
      )}
      {answer && view.state !== "withdrawn" && (
        <SavedList title="Your list" view={view} answer={answer} onEdit={onEdit} />
      )}
      {canAnswer && !answer && (
        <Button look="primary" onClick={() => onEdit("pick")}>
          Make my list
        </Button>
      )}
    </>
  );
}
