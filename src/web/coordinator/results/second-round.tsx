import type { Draft, Run } from "../../../api/runs.ts";
import { peopleCount } from "../../../messages/words.ts";
import { Acts } from "../../parts/act.tsx";
import { confirmFirst } from "../../parts/dialog.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Notice } from "../../ui/notice.tsx";
import { useRound } from "../round/round-context.ts";
import { goTo, roundAddress } from "../route.ts";

export function SecondRoundOffer({ draft }: { draft: Draft }) {
  const { round, people, send } = useRound();
  const seated = new Set(draft.seats.flatMap(({ person, item }) => (item === null ? [] : person)));
  const waiting = people.filter(({ id, withdrawn }) => !withdrawn && !seated.has(id)).length;
  if (round.secondRound || waiting === 0) return null;

  async function open() {
    await send("POST", "/second-round");
    goTo(roundAddress(round.id, "answers"));
    toast("The second round is open.");
  }
  return (
    <Panel
      title={`A second round for the ${peopleCount(waiting)} without a place`}
      about="Their links ask them to rank only what still has room for them. Nobody who has a place moves."
    >
      <Acts acts={[["Open a second round", open, ""]]} />
    </Panel>
  );
}

/** Stands above a result from before the second round that is under way. */
export function SecondRoundUnderWay({ run }: { run: Run }) {
  const { round, send, startRun } = useRound();

  async function callOff() {
    const lines = ["The published result stands, and no more answers are taken."];
    await confirmFirst({ title: "Call off the second round?", lines, action: "Call it off" });
    await send("DELETE", "/second-round");
  }
  const isOpen = round.phase === "open";
  return (
    <Notice tone="info" title={`Round ${round.secondRound?.number} ${isOpen ? "is open" : "has closed"}`}>
      <p>Draft {run.number}, below, is from before it. Everybody who was given a place keeps it.</p>
      <Acts
        acts={[
          [isOpen ? "Make a trial draft" : "Make a draft", () => startRun(), isOpen ? "compact" : "primary compact"],
          ["Call it off", callOff, "quiet compact"],
        ]}
      />
    </Notice>
  );
}
