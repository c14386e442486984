import { useRef } from "preact/hooks";
import {
  LONGEST_LIST,
  MOST_QUESTIONS,
  type Round,
  type RoundSettings,
  type SettingsInput,
} from "../../../api/rounds.ts";
import { isSameData } from "../../../base/same-data.ts";
import { LANGUAGE_NAMES, type Language } from "../../../messages/languages.ts";
import { DEFAULT_SETTINGS, settingsWarnings } from "../../../round/settings.ts";
import type { RuleName } from "../../../rules/types.ts";
import { confirmFirst } from "../../parts/dialog.tsx";
import { type Filled, Form, Input, Select, TextArea, Tick } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { issueLines } from "../../ui/failure.tsx";
import { Download } from "../download.tsx";
import { ownChanges } from "../round/own-changes.ts";
import { useRound } from "../round/round-context.ts";
import { useUnsaved } from "../use-unsaved.ts";
import { DeadlineFields, readDeadline } from "./deadline-fields.tsx";
import { RuleQuestion } from "./rule-question.tsx";

const LABELS = {
  listLength: "items that each person ranks",
  freeLists: "choice to allow any list",
  fewestGroups: "fewest supervisors on a list",
  seatUnanswered: "choice on leftover seats",
  research: "choice on research",
  effort: "search effort",
};

function readSettings(filled: Filled): SettingsInput {
  const { text, number, ticked } = filled;
  return {
    title: text("title"),
    instructions: text("instructions"),
    deadline: readDeadline(filled),
    language: (text("language") || null) as Language | null,
    research: ticked("research"),
    listLength: number("listLength"),
    questions: number("questions"),
    fewestGroups: number("fewestGroups") ?? 0,
    freeLists: ticked("freeLists"),
    rule: text("rule") as RuleName,
    seatUnanswered: ticked("seatUnanswered"),
    effort: number("effort"),
  };
}

const settingsIn = (round: Round) => Object.keys(DEFAULT_SETTINGS).map((name) => round[name as keyof RoundSettings]);

/** The round as the form shows it. It follows a colleague's changes only while there is nothing unsaved to lose. */
function useOpened(round: Round, isUnsaved: boolean): Round {
  const opened = useRef(round);
  if (!isUnsaved && !isSameData(settingsIn(opened.current), settingsIn(round))) opened.current = round;
  return opened.current;
}

export function SettingsTab({ onSaved }: { onSaved: () => void }) {
  const { round: live, people, path, change } = useRound();
  const [isUnsaved, setUnsaved] = useUnsaved();
  const round = useOpened(live, isUnsaved);
  const hasGroups = round.fewestGroups > 0 || round.items.some(({ groups }) => groups);

  async function save(filled: Filled) {
    await change(async (latest) => {
      const mine = await ownChanges(filled, readSettings, { opened: round, latest, labels: LABELS });
      const lines = issueLines(settingsWarnings(latest, mine, people, latest.items.length));
      if (lines.length > 0) await confirmFirst({ title: "Change the length of a list?", lines, action: "Change it" });
      return mine;
    });
    setUnsaved(false);
    onSaved();
    toast("The settings are saved.");
    document.querySelector<HTMLElement>("h1")?.focus();
    window.scrollTo(0, 0);
  }

  return (
    <Form
      key={round.revision}
      action="Save the settings"
      isLong
      onSubmit={save}
      onInput={() => setUnsaved(true)}
      beside={isUnsaved && <span class="small muted">Not saved yet</span>}
    >
      <Panel title="What people see">
        <Input label="Title" name="title" initial={round.title} required />
        <TextArea
          label="Instructions"
          name="instructions"
          initial={round.instructions}
          hint="Optional. A line or two, and whom to ask for help."
        />
        <DeadlineFields deadline={round.deadline} />
        <Select
          label="Language"
          name="language"
          options={[["", "That of each person’s browser"], ...Object.entries(LANGUAGE_NAMES)]}
          initial={round.language ?? ""}
          hint="Of their pages, reasons and mail. Your own title and instructions are not translated."
        />
      </Panel>
      <Panel title="What people are asked">
        <div class="columns">
          <Input
            label="Items that each person ranks"
            name="listLength"
            type="number"
            min={1}
            max={LONGEST_LIST}
            initial={round.listLength}
            hint="The same for all, without ties. Nobody gets an item that they did not list, so longer lists leave fewer without a place."
            required
          />
          <Input
            label="Questions after ranking"
            name="questions"
            type="number"
            min={0}
            max={MOST_QUESTIONS}
            initial={round.questions}
            hint="Each is one tap, and tells how strongly a person feels. Five is usually enough."
            required
          />
        </div>
        {hasGroups && (
          <Input
            label="Fewest supervisors on a list"
            name="fewestGroups"
            type="number"
            min={0}
            max={LONGEST_LIST}
            initial={round.fewestGroups || ""}
            hint="Blank for no such rule. Lists that spread over several supervisors leave fewer without a place."
          />
        )}
        <Tick
          label="Allow lists of any length, and ties"
          name="freeLists"
          initial={round.freeLists}
          hint="Not advised: whoever lists one item almost always gets it. You can exempt single people instead."
        />
        <Tick
          label="Tell people that their answers may be used for research"
          name="research"
          initial={round.research}
          hint="Answers given from then on are timed, and can be downloaded without names, addresses or ids."
        />
        {live.research && (
          <div>
            <Download path={`${path}/research.csv`} look="compact">
              Answers for research
            </Download>
          </div>
        )}
      </Panel>
      <Panel
        title="How places are decided"
        about="Every draft compares the rules on your own answers, so you can change your mind later."
      >
        <RuleQuestion chosen={round.rule} />
        <hr />
        <Tick
          label="Give leftover seats to people who do not answer"
          name="seatUnanswered"
          initial={round.seatUnanswered}
          hint="Never at the cost of somebody who did. Leave it off if you plan a second round, which could use those seats."
        />
        <Input
          label="Search effort"
          name="effort"
          type="number"
          min={0}
          step="any"
          initial={round.effort}
          hint="Raise it only if a draft says that its search gave up."
          required
        />
        <p class="small muted">
          Ties go to a lottery with the seed <code>{round.seed}</code>. It was drawn when the round was made, before any
          answer, and cannot be changed. Announce it if you like.
        </p>
      </Panel>
    </Form>
  );
}
