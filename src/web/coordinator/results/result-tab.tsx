import { useEffect } from "preact/hooks";
import type { NewRun, Run, RunDetail } from "../../../api/runs.ts";
import { countOf } from "../../../messages/words.ts";
import { Panel } from "../../parts/layout.tsx";
import { announce } from "../../ui/announce.ts";
import { Button } from "../../ui/button.tsx";
import { Await, Failure, issueLines } from "../../ui/failure.tsx";
import { Meter } from "../../ui/meter.tsx";
import { Bullets, Hero, Loading, Notice } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { RULE_TITLES } from "../round/rule-names.ts";
import { roundAddress } from "../route.ts";
import { DraftView } from "./draft-view.tsx";
import { History } from "./history.tsx";

const PROGRESS_SECONDS = 0.5;

function Working({ run }: { run: Run }) {
  const { path, send, refresh } = useRound();
  const { data } = useLoad(() => get<RunDetail>(`${path}/runs/${run.number}`), [], PROGRESS_SECONDS);
  const cancelling = useAction();
  useEffect(() => {
    if (data && data.status !== "running") refresh();
  }, [data?.status]);
  return (
    <Panel title={`Working out draft ${run.number}`} about="You can leave this page and come back.">
      <Loading>{data?.progress?.stage ?? "Starting"}…</Loading>
      <Meter share={data?.progress?.spent ?? 0} />
      <div>
        <Button off={cancelling.busy} onClick={() => cancelling.run(() => send("POST", `/runs/${run.number}/cancel`))}>
          Cancel this run
        </Button>
      </div>
      <Failure error={cancelling.error} />
    </Panel>
  );
}

function Failed({ run }: { run: Run }) {
  const { id } = useRound().round;
  return (
    <Notice tone="bad" title={`Draft ${run.number} could not be made`}>
      <Bullets lines={issueLines(run.issues)} />
      <p>
        Put it right under <a href={roundAddress(id, "items")}>items</a>,{" "}
        <a href={roundAddress(id, "limits")}>limits, pins and bans</a> or{" "}
        <a href={roundAddress(id, "settings")}>settings</a>, then try again.
      </p>
    </Notice>
  );
}

/** Offers a first draft, or a new one when the last is out of date. */
function RunOffer() {
  const { round, currentDraft, startRun, keepsPlaces } = useRound();
  const starting = useAction();
  const { answered, people } = round.counts;
  const button = (words: string, look: string, run?: NewRun) => (
    <Button look={look} off={starting.busy} onClick={() => starting.run(() => startRun(run))}>
      {words}
    </Button>
  );

  if (!currentDraft) {
    return (
      <Hero tone="plain" icon="seat" title="No draft yet" isPart>
        <p class="muted">
          {answered === 0
            ? "Once people have answered, you make a draft here, look it over and publish it."
            : `${answered} of ${countOf(people, "person", "people")} answered, and the rule is “${RULE_TITLES[round.rule]}”. Only you see a draft, and you can make as many as you like.`}
        </p>
        {answered > 0 && button(round.phase === "open" ? "Make a trial draft" : "Make a draft", "primary")}
        <Failure error={starting.error} />
      </Hero>
    );
  }
  if (!currentDraft.outdated) return null;
  const published = keepsPlaces ? round.publication?.run : undefined;
  return (
    <Notice tone="warn" title={`The round has changed since draft ${currentDraft.number}`}>
      {published && (
        <p>
          People have seen their places, so it is kindest to move as few as possible. They see no change until you
          publish again.
        </p>
      )}
      <div class="row">
        {published && button("Update with the fewest moves", "primary compact", { fewestMovesFrom: published })}
        {published ? button("Start afresh", "compact") : button("Make a new draft", "primary compact")}
      </div>
      <Failure error={starting.error} />
    </Notice>
  );
}

function Draft({ run }: { run: Run }) {
  const { path } = useRound();
  const loaded = useLoad(() => get<RunDetail>(`${path}/runs/${run.number}`), [run.redacted]);
  useEffect(() => announce(`Showing draft ${run.number}.`), [run.number]);
  return (
    <Await loaded={loaded} isPart>
      {({ draft, difference }) => draft && <DraftView run={run} draft={draft} difference={difference} />}
    </Await>
  );
}

/** `wanted` is the number of an earlier draft to show in place of the latest. */
export function ResultTab({ wanted }: { wanted: number }) {
  const { runs, currentDraft } = useRound();
  const [latest] = runs;
  if (latest?.status === "running") return <Working key={latest.number} run={latest} />;
  const shown = runs.find(({ number, status }) => number === wanted && status === "done") ?? currentDraft;
  return (
    <>
      {latest?.status === "failed" && <Failed run={latest} />}
      {latest?.status === "cancelled" && <Notice tone="plain">Draft {latest.number} was cancelled.</Notice>}
      <RunOffer />
      {shown && <Draft key={shown.number} run={shown} />}
      {runs.length > 1 && <History />}
    </>
  );
}
