import { useState } from "preact/hooks";
import type { AnswerInput, ParticipantView, SaveReceipt } from "../../../api/participant.ts";
import type { Person } from "../../../api/rounds.ts";
import { words } from "../../../messages/pages/en.ts";
import { Interview, withReceipt } from "../../answer/interview.tsx";
import type { Step } from "../../answer/progress.tsx";
import { SavedList } from "../../answer/saved-list.tsx";
import { Words } from "../../answer/words.ts";
import { Await } from "../../ui/failure.tsx";
import { Heading } from "../../ui/heading.tsx";
import { Icon } from "../../ui/icon.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useLoad } from "../../ui/use-load.ts";
import { call, get } from "../api.ts";
import { nameOf, useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";

/** The participant's own screens, filled in by a coordinator. */
export function AnswerFor({ person }: { person: Person }) {
  const { round, path, refresh } = useRound();
  const personPath = `${path}/people/${person.key}`;
  const loaded = useLoad(() => get<ParticipantView>(`${personPath}/view`), [personPath]);
  const [step, setStep] = useState<Step | undefined>(person.answeredAt ? undefined : "pick");

  async function save(view: ParticipantView, input: AnswerInput) {
    const answer = await call<SaveReceipt>("PUT", `${personPath}/answer`, input).catch(async (error) => {
      await loaded.reload();
      throw error;
    });
    loaded.set(withReceipt(view, answer));
    refresh();
    return answer;
  }

  return (
    <div class="column stack">
      <div>
        <a class="button quiet compact" href={roundAddress(round.id, "people")}>
          <Icon name="back" /> Back to people
        </a>
      </div>
      <Notice tone="info" title={`You are answering for ${nameOf(person)}`}>
        <p>Whatever you save replaces their answer, and is recorded in the log under your name.</p>
      </Notice>
      <Words.Provider value={words}>
        <Await loaded={loaded}>
          {(view) =>
            step === undefined && view.answer ? (
              <>
                <Heading>{nameOf(person)}</Heading>
                <SavedList title="Their list" view={view} answer={view.answer} onEdit={setStep} />
              </>
            ) : (
              <Interview
                view={view}
                start={step ?? "pick"}
                unsavedKey={`unsaved for ${person.key}`}
                save={(input) => save(view, input)}
                onLeave={() => setStep(undefined)}
              />
            )
          }
        </Await>
      </Words.Provider>
    </div>
  );
}
