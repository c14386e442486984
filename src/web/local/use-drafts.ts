import { useRef, useState } from "preact/hooks";
import type { Progress } from "../../base/control.ts";
import type { DraftChoices } from "../../round/draft/trial.ts";
import { byName } from "../results/by-name.ts";
import { announce } from "../ui/announce.ts";
import { RequestError } from "../ui/http.ts";
import { perform } from "./engine.ts";
import type { NumberedDraft, Work } from "./work.ts";

/** The drafts so far, oldest first. One that fails or is cancelled leaves them as they were. */
export function useDrafts() {
  const [drafts, setDrafts] = useState<NumberedDraft[]>([]);
  const [progress, setProgress] = useState<Progress>();
  const made = useRef(0);

  async function make(work: Work, choices: DraftChoices): Promise<void> {
    setProgress({ stage: "Starting", spent: 0 });
    try {
      const solved = await perform("allocate", { work, choices }, setProgress);
      const number = ++made.current;
      setDrafts((earlier) => [...earlier, { ...solved, number, work }]);
      announce(`Showing draft ${number}.`);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      const { people, plan } = work.lists;
      throw new RequestError("invalid", error.message, byName(error.issues, { people, items: plan.items }));
    } finally {
      setProgress(undefined);
    }
  }

  return {
    latest: drafts.at(-1),
    earlier: drafts.at(-2),
    progress,
    make,
    goBack: () => setDrafts(drafts.slice(0, -1)),
  };
}
