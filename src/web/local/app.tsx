import { useEffect, useRef, useState } from "preact/hooks";
import type { Settings } from "../../problem/document.ts";
import { type DraftChoices, NO_TRIAL } from "../../round/draft/trial.ts";
import type { RuleChoice } from "../../rules/table.ts";
import icon from "../icon.svg";
import { Acts } from "../parts/act.tsx";
import { confirmFirst, Dialog } from "../parts/dialog.tsx";
import { WorkingPanel } from "../results/working.tsx";
import { Await } from "../ui/failure.tsx";
import { Notice } from "../ui/notice.tsx";
import { saveFile } from "../ui/save-file.ts";
import { useLeaveWarning } from "../ui/use-leave-warning.ts";
import { useLoad } from "../ui/use-load.ts";
import { AllocatePanel } from "./allocate.tsx";
import { perform, stopWorker } from "./engine.ts";
import { FilesPanel, FirstFile } from "./files.tsx";
import { Result, seatsIn } from "./result.tsx";
import { SeatsPanel } from "./seats.tsx";
import { useDrafts } from "./use-drafts.ts";
import { answeredIn, NO_WORK, presentIn, type Work } from "./work.ts";

function Job({ rules, onStartAgain }: { rules: readonly RuleChoice[]; onStartAgain: () => void }) {
  const [works, setWorks] = useState<Work[]>([]);
  const { latest, earlier, progress, make, goBack } = useDrafts();
  const [saved, setSaved] = useState<unknown[]>([]);
  const resultTop = useRef<HTMLDivElement>(null);
  const work = works.at(-1) ?? NO_WORK;
  const onWork = (changed: Work) => setWorks([...works, changed]);
  const isOutdated = latest !== undefined && latest.work.lists !== work.lists;
  useLeaveWarning(work !== NO_WORK && (saved[0] !== work || saved[1] !== latest));
  useEffect(() => resultTop.current?.focus(), [latest]);
  if (work === NO_WORK) return <FirstFile work={work} onWork={onWork} />;

  const trial = latest?.choices.trial ?? NO_TRIAL;

  /** Later drafts keep the first one's lottery, so that what changes is the cost of the change alone. */
  const draftAgain = (choices: DraftChoices) => {
    const { previous, moveUp, ...settings } = latest?.work.settings ?? {};
    return make({ ...work, settings: { ...settings, seed: latest?.result.seed } }, choices);
  };
  async function allocate(settings: Settings) {
    // Saved work reopens as it was left. From then on, "Allocate" means afresh.
    const { previous, moveUp, ...afresh } = settings;
    const isAsSaved = !latest && works.length === 1 && settings.rule === work.settings.rule;
    await make({ ...work, settings: isAsSaved ? settings : afresh }, { trial: { pins: trial.pins } });
  }
  async function save() {
    const choosing = latest && !isOutdated ? latest : { work, choices: { trial } };
    saveFile("keener-work.json", await perform("problemFile", { work: choosing.work, choices: choosing.choices }));
    setSaved([work, latest]);
  }
  async function startAgain() {
    const lines = ["The lists and drafts on this page will be gone. Your own files are not touched."];
    await confirmFirst({ title: "Start again?", lines, action: "Start again", isDestructive: true });
    onStartAgain();
  }
  const keepsPlaces = rules.some(({ name, takesLateChanges }) => name === latest?.result.rule && takesLateChanges);

  return (
    <>
      <Acts
        acts={[
          ["Save my work", save],
          ["Undo the last change to the lists", async () => setWorks(works.slice(0, -1)), "quiet compact"],
          ["Start again", startAgain, "quiet compact"],
        ]}
      />
      <div class="columns beside">
        <FilesPanel work={work} onWork={onWork} />
        <div class="stack">
          <SeatsPanel work={work} onWork={onWork} />
          <AllocatePanel
            key={`${latest?.number} ${JSON.stringify(work.settings)}`}
            settings={latest ? { ...latest.work.settings, rule: latest.result.rule } : work.settings}
            rules={rules}
            hasUnanswered={answeredIn(work.lists).length < presentIn(work.lists).length}
            onAllocate={allocate}
          />
        </div>
      </div>
      {latest && (
        <div ref={resultTop} class="stack" tabIndex={-1}>
          {isOutdated && (
            <Notice tone="warn" title={`The lists have changed since draft ${latest.number}`}>
              <Acts
                acts={[
                  ["Allocate afresh", () => draftAgain({ trial })],
                  keepsPlaces && [
                    "Update with the fewest moves",
                    () => draftAgain({ trial, previous: seatsIn(latest) }),
                  ],
                ]}
              />
            </Notice>
          )}
          <Result
            key={latest.number}
            shown={latest}
            earlier={earlier}
            rules={rules}
            onDraft={draftAgain}
            onBack={goBack}
          />
        </div>
      )}
      {progress && (
        <Dialog title="Working" onClose={() => stopWorker()}>
          <WorkingPanel title="Allocating" progress={progress} onCancel={async () => stopWorker()} />
        </Dialog>
      )}
    </>
  );
}

export function App() {
  const loaded = useLoad(() => perform("rules", undefined), []);
  const [starts, setStarts] = useState(0);
  return (
    <>
      <header class="masthead">
        <div class="page row apart">
          <span class="brand">
            <img src={icon} alt="" width={28} height={28} />
            keener
          </span>
          <span class="small muted">Your files stay on this computer. Nothing is sent anywhere.</span>
        </div>
      </header>
      <main class="page stack">
        <h1>Who gets what?</h1>
        <p class="muted">
          keener shares out projects, seats or offices by what people prefer and how much, and proves the result.
        </p>
        <Await loaded={loaded} isPart>
          {(rules) => <Job key={starts} rules={rules} onStartAgain={() => setStarts(starts + 1)} />}
        </Await>
      </main>
    </>
  );
}
