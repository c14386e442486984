import { expand, type ItemDocument } from "../../problem/document.ts";
import { differenceBetween } from "../../round/draft/difference.ts";
import { type DraftChoices, tryPin } from "../../round/draft/trial.ts";
import type { Seat } from "../../round/draft/types.ts";
import type { RuleChoice } from "../../rules/table.ts";
import { Acts } from "../parts/act.tsx";
import { Panel } from "../parts/layout.tsx";
import { DraftView } from "../results/draft-view.tsx";
import { resultItems } from "../results/items.ts";
import { Button } from "../ui/button.tsx";
import { saveFile } from "../ui/save-file.ts";
import { perform } from "./engine.ts";
import type { NumberedDraft } from "./work.ts";

interface ResultProps {
  shown: NumberedDraft;
  earlier?: NumberedDraft;
  rules: readonly RuleChoice[];
  onDraft: (choices: DraftChoices) => Promise<unknown>;
  onBack: () => void;
}

export const seatsIn = ({ draft }: NumberedDraft) => draft.seats.map(({ person, item }) => ({ person, item }));

function Downloads({ shown: { work, document, result, comparison } }: Pick<ResultProps, "shown">) {
  const table = (format: "xlsx" | "csv") => async () =>
    saveFile(`result.${format}`, await perform("table", { work, document, result, format }));
  const report = async () => saveFile("report.html", await perform("report", { document, result, comparison }));
  return (
    <Panel title="Download" about="The report is one page for a committee.">
      <Acts
        acts={[
          ["Excel workbook", table("xlsx"), "primary"],
          ["CSV", table("csv"), ""],
          ["Report", report, ""],
        ]}
      />
    </Panel>
  );
}

export function Result({ shown, earlier, rules, onDraft, onBack }: ResultProps) {
  const { number, work, choices, document, result, draft } = shown;
  const { trial } = choices;
  const ruleCalled = (name: string) => rules.find((rule) => rule.name === name);
  const titleOf = (name: string) => ruleCalled(name)?.title ?? name;
  const move = ({ person }: Seat, item: string | null, movesFewest: boolean) =>
    onDraft({
      trial: tryPin(trial, work.lists.plan.pins, person, item),
      previous: movesFewest ? seatsIn(shown) : undefined,
    });
  return (
    <DraftView
      title={`Draft ${number}`}
      about={`Rule: ${titleOf(result.rule)}. Seed: ${result.seed}`}
      actions={
        earlier && (
          <Button look="compact" icon="back" onClick={onBack}>
            Back to draft {earlier.number}
          </Button>
        )
      }
      draft={draft}
      difference={earlier && differenceBetween(earlier.number, earlier.draft, draft)}
      items={resultItems(document.items.map(expand<ItemDocument>), document.people.length)}
      rule={result.rule}
      titleOf={titleOf}
      isAfresh={!choices.previous}
      movesFewest={ruleCalled(result.rule)?.takesLateChanges ? false : undefined}
      explain={({ person }) => perform("explain", { document, result, person })}
      onMove={move}
      onUse={(rule) => onDraft({ trial: { ...trial, rule } })}
      onSearchLonger={() => onDraft({ ...choices, trial: { ...trial, effort: 10 * (result.effort || 1) } })}
      next={<Downloads shown={shown} />}
    />
  );
}
