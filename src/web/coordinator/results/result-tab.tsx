import { useEffect } from "preact/hooks";
import type { Run, RunDetail } from "../../../api/runs.ts";
import { byName } from "../../results/by-name.ts";
import { WorkingPanel } from "../../results/working.tsx";
import { issueLines } from "../../ui/failure.tsx";
import { Bullets, Notice } from "../../ui/notice.tsx";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";
import { DraftOfRound } from "./draft.tsx";
import { History } from "./history.tsx";
import { FirstDraftOffer, UpdateOffer } from "./offer.tsx";
import { SecondRoundUnderWay } from "./second-round.tsx";

const PROGRESS_SECONDS = 0.5;

function Working({ run }: { run: Run }) {
  const { path, send, refresh } = useRound();
  const { data } = useLoad(() => get<RunDetail>(`${path}/runs/${run.number}`), [], PROGRESS_SECONDS);
  useEffect(() => {
    if (data && data.status !== "running") refresh();
  }, [data?.status]);
  return (
    <WorkingPanel
      title={`Working out draft ${run.number}`}
      about="You can leave this page and come back."
      progress={data?.progress}
      onCancel={() => send("POST", `/runs/${run.number}/cancel`)}
    />
  );
}

function Failed({ run }: { run: Run }) {
  const {
    round: { id, items },
    people,
  } = useRound();
  return (
    <Notice tone="bad" title={`Draft ${run.number} could not be made`}>
      <Bullets lines={issueLines(byName(run.issues, { people, items }))} />
      <p>
        {run.trial.pins.length > 0 ? "The move was not kept. Try another, or make room under " : "Put it right under "}
        <a href={roundAddress(id, "items")}>items</a>, <a href={roundAddress(id, "limits")}>limits, pins and bans</a> or{" "}
        <a href={roundAddress(id, "settings")}>settings</a>, then try again.
      </p>
    </Notice>
  );
}

/** `wanted` is the number of an earlier draft to show in place of the latest. */
export function ResultTab({ wanted }: { wanted: number }) {
  const { round, runs, currentDraft } = useRound();
  const [latest] = runs;
  if (latest?.status === "running") return <Working key={latest.number} run={latest} />;
  const shown = runs.find(({ number, status }) => number === wanted && status === "done") ?? currentDraft;
  const isOfEarlierRound = round.secondRound && round.secondRound.number !== shown?.secondRound;
  const isNews = latest && !wanted && latest.startedAt > (round.publication?.at ?? "");
  return (
    <>
      {isNews && latest.status === "failed" && <Failed run={latest} />}
      {isNews && latest.status === "cancelled" && <Notice tone="plain">Draft {latest.number} was cancelled.</Notice>}
      {!shown && <FirstDraftOffer />}
      {shown &&
        (isOfEarlierRound ? <SecondRoundUnderWay run={shown} /> : shown.outdated && <UpdateOffer run={shown} />)}
      {shown && <DraftOfRound key={shown.number} run={shown} />}
      {runs.length > 1 && <History />}
    </>
  );
}
