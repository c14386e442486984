import { LONGEST_LIST, MOST_QUESTIONS, type RuleChoice, type SettingsInput } from "../../../api/rounds.ts";
import type { RuleName } from "../../../rules/types.ts";
import { type Filled, Form, Input, TextArea, Tick } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { useRound } from "../round/round-context.ts";
import { useUnsaved } from "../use-unsaved.ts";
import { DeadlineFields, readDeadline } from "./deadline-fields.tsx";

const NEEDS = {
  ratings: "Only an upload can give those.",
  holdings: "It needs an uploaded file that says what each person holds.",
};

function readSettings(filled: Filled): SettingsInput {
  const { text, number, ticked } = filled;
  return {
    title: text("title"),
    instructions: text("instructions"),
    deadline: readDeadline(filled),
    listLength: number("listLength"),
    questions: number("questions"),
    freeLists: ticked("freeLists"),
    rule: text("rule") as RuleName,
    seatUnanswered: ticked("seatUnanswered"),
    effort: number("effort"),
  };
}

function RuleOption({
  rule: { name, title, summary, isRecommended, needs },
  chosen,
}: {
  rule: RuleChoice;
  chosen: RuleName;
}) {
  const label = `${title}${isRecommended ? " (recommended)" : ""}`;
  return (
    <Tick
      name="rule"
      value={name}
      initial={name === chosen}
      label={label}
      hint={`${summary} ${needs ? NEEDS[needs] : ""}`}
    />
  );
}

export function SettingsTab({ onSaved }: { onSaved: () => void }) {
  const { round, rules, change } = useRound();
  const [isUnsaved, setUnsaved] = useUnsaved();

  async function save(filled: Filled) {
    await change(readSettings(filled));
    setUnsaved(false);
    onSaved();
    toast("The settings are saved.");
    window.scrollTo(0, 0);
  }

  return (
    <Form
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
        <Tick
          label="Allow lists of any length, and ties"
          name="freeLists"
          initial={round.freeLists}
          hint="Not advised: whoever lists one item almost always gets it. You can exempt single people instead."
        />
      </Panel>
      <Panel
        title="How places are decided"
        about="Every draft compares the rules on your own answers, so you can change your mind later."
      >
        <fieldset class="stack">
          <legend class="unseen">Rule</legend>
          {rules.map((rule) => (
            <RuleOption key={rule.name} rule={rule} chosen={round.rule} />
          ))}
        </fieldset>
        <p class="small muted">
          A rule can only go by what people say. Wherever it counts how much they care, exaggerating can pay. If honesty
          must always be safe, choose random priority.
        </p>
        <hr />
        <Tick
          label="Give leftover seats to people who do not answer"
          name="seatUnanswered"
          initial={round.seatUnanswered}
          hint="Never at the cost of somebody who did."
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
