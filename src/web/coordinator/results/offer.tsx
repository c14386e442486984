import type { Run } from "../../../api/runs.ts";
import { countOf } from "../../../messages/words.ts";
import { Acts } from "../../parts/act.tsx";
import { Hero, Notice } from "../../ui/notice.tsx";
import { useRound } from "../round/round-context.ts";
import { again, fewestMoves, trialWords } from "./requests.ts";

export function FirstDraftOffer() {
  const { round, startRun, titleOf } = useRound();
  const { answered, people } = round.counts;
  return (
    <Hero tone="plain" icon="seat" title="No draft yet" isPart>
      <p class="muted">
        {answered === 0
          ? "Once people have answered, you make a draft here, look it over and publish it."
          : `${answered} of ${countOf(people, "person", "people")} answered, and the rule is “${titleOf(round.rule)}”. Only you see a draft, and you can make as many as you like.`}
      </p>
      {answered > 0 && (
        <Acts acts={[[round.phase === "open" ? "Make a trial draft" : "Make a draft", () => startRun(), "primary"]]} />
      )}
    </Hero>
  );
}

/** The ways to bring a draft up to date. */
export function UpdateOffer({ run }: { run: Run }) {
  const live = useRound();
  const { round, startRun, titleOf } = live;
  const isLate = round.publication !== null && !round.secondRound;
  const [late, tried] = [fewestMoves(live, run), trialWords(live, run)];
  return (
    <Notice tone="warn" title={`The round has changed since draft ${run.number}`}>
      {isLate && (
        <p>
          People have seen their places, so it is kindest to move as few as possible. They see no change until you
          publish again.
          {late.rule &&
            late.rule !== (run.trial.rule ?? round.rule) &&
            ` Your rule cannot keep people in place, so “${titleOf(late.rule)}” does that.`}
        </p>
      )}
      {tried && <p>{tried} A new draft tries the same.</p>}
      <Acts
        acts={[
          isLate && ["Update with the fewest moves", () => startRun(late), "primary compact"],
          isLate
            ? ["Start afresh", () => startRun(again(run))]
            : ["Make a new draft", () => startRun(again(run)), "primary compact"],
          tried !== "" && [
            "Go on without what it tried",
            () => startRun(isLate ? fewestMoves(live, { ...run, trial: { pins: [] } }) : {}),
          ],
        ]}
      />
    </Notice>
  );
}
