import type { ParticipantView, Question, Reply } from "../../api/participant.ts";
import type { Gap, Ranking } from "../../intensity/types.ts";
import { placesOf } from "../../round/answers/question-order.ts";
import { Heading } from "../ui/heading.tsx";
import { Badge } from "../ui/notice.tsx";
import { oncePerTap } from "../ui/once-per-tap.ts";
import { labelsOf } from "./picks.ts";
import { useWords } from "./words.ts";

interface QuestionCardsProps {
  view: ParticipantView;
  ranking: Ranking;
  question: Question;
  /** The one before it, to show what has changed. */
  previous: Question | null;
  /** The reply that was given before, or was sent. */
  chosen?: Reply;
  onReply: (reply: Reply) => void;
}

export function QuestionCards({ view, ranking, question, previous, chosen, onReply }: QuestionCardsProps) {
  const words = useWords().questions;
  const labelOf = labelsOf(view.items);
  const places = placesOf(ranking);
  const span = (gap: Gap) => gap.map((id) => places.get(id) ?? 0);
  const control = (reply: Reply) => ({ "aria-pressed": chosen === reply, onClick: oncePerTap(() => onReply(reply)) });

  function card(side: "first" | "second") {
    const [better, worse] = span(question[side]);
    const isNew =
      !previous || [previous.first, previous.second].every((gap) => `${span(gap)}` !== `${better},${worse}`);
    const end = (place: number, id: string) => (
      <span class="end">
        <span class="place" aria-hidden="true">
          {place}
        </span>
        <span>{labelOf(id)}</span>{" "}
      </span>
    );
    return (
      <button type="button" class={isNew ? "upgrade new" : "upgrade"} {...control(side)}>
        <span class="lead">
          <strong>{words.upgrade(better, worse)}</strong>{" "}
          {previous && <Badge tone={isNew ? "info" : "plain"}>{isNew ? words.isNew : words.asBefore}</Badge>}{" "}
        </span>
        {end(better, question[side][0])}
        <span class="unseen">{words.insteadOf} </span>
        {end(worse, question[side][1])}
      </button>
    );
  }

  return (
    <>
      <div class="stack tight">
        {!previous && <p>{words.why}</p>}
        <Heading>{words.title}</Heading>
        <p class="small muted">{words.advice}</p>
      </div>
      <div class="upgrades">
        {card("first")}
        <span class="or small muted" aria-hidden="true">
          {words.or}
        </span>
        {card("second")}
      </div>
      <div class="other-replies">
        <button type="button" class="button" {...control("same")}>
          {words.same}
        </button>
        <button type="button" class="button" {...control("skip")}>
          {words.skip}
        </button>
      </div>
    </>
  );
}
