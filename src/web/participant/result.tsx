import type { ParticipantView } from "../../api/participant.ts";
import { Reasons } from "../answer/reasons.tsx";
import { useWords } from "../answer/words.ts";
import { Badge, Bullets, Hero, Notice } from "../ui/notice.tsx";

interface ResultProps {
  view: ParticipantView;
  outcome: NonNullable<ParticipantView["outcome"]>;
}

/** What somebody got, and why. */
export function Result({ view: { answer, round }, outcome }: ResultProps) {
  const { result: words, states, pick, grammar } = useWords();
  const { item, choice, missed } = outcome;
  return (
    <>
      {item ? (
        <Hero tone="good" icon="star" title={words.got(item.label)}>
          <Badge tone="good">{choice ? words.choice(choice) : answer ? words.offList : words.noList}</Badge>
          {item.groups && (
            <p>
              <span class="muted">{pick.group}</span>
              <br />
              <strong>{grammar.list(item.groups)}</strong>
            </p>
          )}
          {item.description && <p class="muted as-typed">{item.description}</p>}
        </Hero>
      ) : (
        <Hero tone="bad" icon="seat" title={states.noSeat}>
          <p>{states.noSeatAdvice}</p>
        </Hero>
      )}
      {outcome.certified && (
        <Notice tone="good" title={words.checked}>
          <Bullets lines={[words.noWaste, outcome.byPriority ? words.noSwapButByPriority : words.noSwap]} />
        </Notice>
      )}
      {missed.length > 0 && (
        <section class="card stack">
          <h2>{item && choice ? words.whyNotHigher : words.whyNotAny}</h2>
          <Reasons missed={missed} />
        </section>
      )}
      <section class="card stack">
        <h2>{words.how}</h2>
        <Bullets lines={outcome.notes} />
        <p class="small muted">
          {words.published(grammar.moment(outcome.publishedAt))} {words.seed} <code>{round.seed}</code>
        </p>
      </section>
    </>
  );
}
