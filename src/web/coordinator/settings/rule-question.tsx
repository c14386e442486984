import type { RuleChoice } from "../../../api/rounds.ts";
import type { RuleName } from "../../../rules/types.ts";
import { Tick } from "../../parts/form.tsx";
import { useRound } from "../round/round-context.ts";

const NEEDS = {
  ratings: "Only an upload can give those.",
  holdings: "It needs an uploaded file that says what each person holds.",
};

/** The rule that each answer leads to, and what it costs. */
const ANSWERS: Partial<Record<RuleName, [answer: string, price: string]>> = {
  efficient: [
    "Hardly anybody",
    "(recommended) gains the most from honest answers, but somebody who exaggerates can profit at the others’ cost.",
  ],
  market: [
    "Some will, once a trick gets around",
    "puts a price on saying that you care more, so the usual trick does not pay, and keeps part of the gain. It cannot rule out every trick, and takes no minimums or priorities.",
  ],
  "random-priority": [
    "It must never pay, whatever that costs",
    "lets people choose in the order of a lottery. It ignores how much they care, and may place fewer.",
  ],
};

export function RuleQuestion({ chosen }: { chosen: RuleName }) {
  const { rules, titleOf } = useRound();
  const others = rules.filter(({ name }) => !ANSWERS[name]);
  const option = (name: RuleName, label: string, hint: string) => (
    <Tick key={name} name="rule" value={name} initial={name === chosen} label={label} hint={hint} />
  );
  const other = ({ name, summary, needs }: RuleChoice) =>
    option(name, titleOf(name), `${summary} ${needs ? NEEDS[needs] : ""}`);
  return (
    <fieldset class="stack">
      <legend>Will people exaggerate how much they care?</legend>
      {(Object.entries(ANSWERS) as [RuleName, string[]][]).map(([name, [answer, price]]) =>
        option(name, answer, `The rule “${titleOf(name)}” ${price}`),
      )}
      <details open={!ANSWERS[chosen]}>
        <summary>Other rules</summary>
        <div class="stack">{others.map(other)}</div>
      </details>
    </fieldset>
  );
}
