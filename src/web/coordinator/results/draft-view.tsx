import type { Difference, Draft, Run, RunDetail } from "../../../api/runs.ts";
import { countOf } from "../../../messages/words.ts";
import { confirmFirst } from "../../parts/dialog.tsx";
import { Panel, Stats } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Bullets, Notice } from "../../ui/notice.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { get } from "../api.ts";
import { Download } from "../download.tsx";
import { useRound } from "../round/round-context.ts";
import { RULE_TITLES } from "../round/rule-names.ts";
import { ChoicesChart, Comparison, sum } from "./charts.tsx";
import { DifferencePanel } from "./difference.tsx";
import { FillPanel } from "./fill.tsx";
import { SeatsPanel } from "./seats.tsx";

interface DraftProps {
  run: Run;
  draft: Draft;
}

function replacementWords({ against, moves }: Difference): string {
  const displaced = moves.filter(({ from }) => from.item !== null).length;
  const effect =
    displaced > 0
      ? `${countOf(displaced, "person does", "people do")} not keep the place that it gave them.`
      : "Nobody who had a place moves.";
  return `It replaces draft ${against}, which people may have seen. ${effect}`;
}

function Overview({ run, draft: { verdict, figures, seats, notes } }: DraftProps) {
  const { round, path, send, startRun } = useRound();
  const action = useAction();
  const { placed, unplaced, choices, intensityEfficient } = figures;
  const answered = placed + unplaced;
  const share = (count: number) => `${Math.round((100 * count) / Math.max(1, answered))}%`;
  const seatless = seats.filter(({ item }) => item === null).length;

  async function publish() {
    // The draft on screen may be set against another draft, and not against what people have seen.
    const fromPublished =
      round.publication &&
      (await get<RunDetail>(`${path}/runs/${run.number}?against=${round.publication.run}`)).difference;
    const lines = [
      "Each person’s link will show their own result, and the reasons for it.",
      seatless > 0 && `${countOf(seatless, "person has", "people have")} no place.`,
      run.outdated && "The round has changed since this draft was made. Those changes are not in it.",
      fromPublished && replacementWords(fromPublished),
      "A result can be replaced later, but not taken back.",
    ].filter((line) => typeof line === "string");
    await confirmFirst({ title: `Publish draft ${run.number}?`, lines, action: "Publish now" });
    await send("POST", `/runs/${run.number}/publish`, { confirm: run.outdated });
    toast("The result is published.");
  }

  const standing =
    run.published && round.publication
      ? `Published ${formatMoment(round.publication.at)}.`
      : round.phase === "open"
        ? "A trial: close the round before you publish."
        : "Only coordinators can see it.";
  return (
    <Panel
      title={run.published ? `Published result (draft ${run.number})` : `Draft ${run.number}`}
      about={`${standing} Rule: ${RULE_TITLES[run.rule]}.`}
      actions={
        !run.published &&
        round.phase !== "open" && (
          <Button look={run.outdated ? "" : "primary"} off={action.busy} onClick={() => action.run(publish)}>
            Publish
          </Button>
        )
      }
    >
      <Failure error={action.error} />
      <Notice tone={intensityEfficient === "yes" ? "good" : "warn"}>{verdict}</Notice>
      <Stats
        figures={[
          ["Placed", `${placed} of ${answered}`],
          ["First choice", share(choices[0] ?? 0)],
          ["In their top three", share(sum(choices.slice(0, 3)))],
          ["Did not answer", seats.filter((seat) => !seat.answered).length],
        ]}
      />
      <ChoicesChart figures={figures} />
      {notes.length > 0 && (
        <details class="small" open={unplaced > 0}>
          <summary>{countOf(notes.length, "note")} on this draft</summary>
          <Bullets lines={notes} />
        </details>
      )}
      {run.fewestMovesFrom !== null && !run.outdated && !run.published && (
        <div class="row small muted">
          It keeps as close as it can to draft {run.fewestMovesFrom}.
          <Button look="compact" off={action.busy} onClick={() => action.run(startRun)}>
            Start afresh instead
          </Button>
        </div>
      )}
    </Panel>
  );
}

function Downloads({ run }: { run: Run }) {
  const files = `${useRound().path}/runs/${run.number}/files`;
  const about = run.redacted
    ? "Somebody in this draft was deleted for good, so it has no report or problem file. A new draft will."
    : "The report is one page for a committee. From the problem file, “keener allocate” gives exactly this result again.";
  return (
    <Panel title="Download" about={about}>
      <div class="row">
        <Download path={`${files}/result.xlsx`}>Excel</Download>
        <Download path={`${files}/result.csv`}>CSV</Download>
        {!run.redacted && <Download path={`${files}/report.html`}>Report</Download>}
        {!run.redacted && <Download path={`${files}/problem.json`}>Problem file</Download>}
      </div>
    </Panel>
  );
}

export function DraftView({ run, draft, difference }: DraftProps & { difference: Difference | null }) {
  return (
    <>
      <Overview run={run} draft={draft} />
      {run.published && <Downloads run={run} />}
      {difference && <DifferencePanel difference={difference} figures={draft.figures} />}
      {draft.comparison && <Comparison comparison={draft.comparison} current={run.rule} />}
      <SeatsPanel run={run} seats={draft.seats} />
      <FillPanel seats={draft.seats} />
      {!run.published && <Downloads run={run} />}
    </>
  );
}
