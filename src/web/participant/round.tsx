import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { AnswerInput, ParticipantView, SaveReceipt } from "../../api/participant.ts";
import { Interview, withReceipt } from "../answer/interview.tsx";
import type { Step } from "../answer/progress.tsx";
import { type Attempt, isSaved } from "../answer/replies.ts";
import { readUnsaved } from "../answer/unsaved.ts";
import { useWords } from "../answer/words.ts";
import { Button } from "../ui/button.tsx";
import { bearer, hasCode, request } from "../ui/http.ts";
import { Notice } from "../ui/notice.tsx";
import type { Loaded } from "../ui/use-load.ts";
import { useTitle } from "../ui/use-title.ts";
import { Standing } from "./standing.tsx";

const LONGEST_TIMER = 2 ** 31 - 1;

interface RoundProps {
  token: string;
  view: ParticipantView;
  loaded: Loaded<ParticipantView>;
}

/** Looks again when the deadline comes by the server's clock, since the phone's may be wrong. */
function useDeadline({ view: { round, now, canAnswer }, loaded: { reload } }: RoundProps) {
  const left = round.deadline && canAnswer ? Date.parse(round.deadline.at) - Date.parse(now) : undefined;
  useEffect(() => {
    if (left === undefined) return;
    const timer = setTimeout(reload, Math.min(Math.max(left, 0) + 500, LONGEST_TIMER));
    return () => clearTimeout(timer);
  }, [left, reload]);
}

function Shut({ view: { state, round, now, answer }, onLeave }: { view: ParticipantView; onLeave: () => void }) {
  const { shut, states } = useWords();
  const isLate = round.deadline !== null && round.deadline.at <= now;
  const saved = state === "withdrawn" ? shut.nothingMore : shut.earlierCounts;
  return (
    <div role="alert" class="pinned-notice">
      <Notice tone="warn" title={state === "withdrawn" ? states.withdrawn : isLate ? shut.late : shut.closed}>
        <p>
          {answer ? saved : shut.notSaved} {shut.stays}
        </p>
        <div>
          <Button look="compact" onClick={onLeave}>
            {shut.leave}
          </Button>
        </div>
      </Notice>
    </div>
  );
}

/** Somebody's part in a round: answering, or else where they stand. */
export function Round(props: RoundProps) {
  const { token, view, loaded } = props;
  const unsavedKey = `unsaved ${token}`;
  const [step, setStep] = useState<Step | undefined>(view.canAnswer && readUnsaved(unsavedKey) ? "order" : undefined);
  const [attempt, setAttempt] = useState<Attempt>();
  const mustStart = view.state === "open" && view.canAnswer && !view.answer && view.items.length > 0;
  const start = step ?? (mustStart ? "pick" : undefined);
  useDeadline(props);
  // An interview that has begun stays on screen even if the round closes under it.
  useLayoutEffect(() => setStep(start), [start]);
  useTitle(view.round.title);

  async function save(body: AnswerInput) {
    try {
      const receipt = await request<SaveReceipt>("PUT", "participant/answer", { body, headers: bearer(token) });
      loaded.set(withReceipt(view, receipt));
      return receipt;
    } catch (error) {
      // The round may have changed, or the save have arrived after all. Without a connection that is not waited for.
      const reloading = loaded.reload();
      if (!hasCode(error, "unreachable")) await reloading;
      throw error;
    }
  }

  function leave(unsettled?: Attempt) {
    setAttempt(unsettled);
    setStep(undefined);
    if (view.state !== "open") loaded.reload();
  }

  if (start === undefined) {
    const lostReply = attempt && !isSaved(view, attempt) ? attempt.index + 1 : undefined;
    return <Standing view={view} unsaved={readUnsaved(unsavedKey)} lostReply={lostReply} onEdit={setStep} />;
  }
  return (
    <>
      {!view.canAnswer && <Shut view={view} onLeave={() => leave()} />}
      <Interview view={view} start={start} unsavedKey={unsavedKey} save={save} onLeave={leave} />
    </>
  );
}
