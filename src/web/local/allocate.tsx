import type { Settings } from "../../problem/document.ts";
import type { RuleChoice } from "../../rules/table.ts";
import { Form, Input, Select, Tick } from "../parts/form.tsx";
import { Panel } from "../parts/layout.tsx";

interface AllocateProps {
  settings: Settings;
  rules: readonly RuleChoice[];
  hasUnanswered: boolean;
  onAllocate: (settings: Settings) => Promise<unknown>;
}

export function AllocatePanel({ settings, rules, hasUnanswered, onAllocate }: AllocateProps) {
  return (
    <Panel title="Allocate" about="You can compare the rules and move people afterwards.">
      <Form
        action="Allocate"
        onSubmit={({ raw, ticked }) =>
          onAllocate({
            ...settings,
            rule: raw("rule"),
            seed: raw("seed") || undefined,
            seatUnanswered: ticked("seatUnanswered") || undefined,
          })
        }
      >
        {hasUnanswered && (
          <Tick
            name="seatUnanswered"
            label="Give leftover seats to people who did not answer"
            initial={settings.seatUnanswered}
          />
        )}
        <details>
          <summary>Rule and lottery</summary>
          <div class="stack">
            <Select
              label="Rule"
              name="rule"
              initial={settings.rule}
              options={rules.map(({ name, title, isRecommended }) => [
                name,
                isRecommended ? `${title} (recommended)` : title,
              ])}
            />
            <Input
              label="Seed"
              name="seed"
              initial={settings.seed}
              hint="Any text, which settles ties. One that you announced beforehand shows that the lottery was fair. Left blank, it comes from the answers."
            />
          </div>
        </details>
      </Form>
    </Panel>
  );
}
