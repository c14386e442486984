import { useEffect } from "preact/hooks";
import type { Outcome } from "../../../api/participant.ts";
import type { Draft, Run, RunDetail, Seat } from "../../../api/runs.ts";
import { tryPin } from "../../../round/draft/trial.ts";
import { Acts } from "../../parts/act.tsx";
import { Panel } from "../../parts/layout.tsx";
import { DraftView } from "../../results/draft-view.tsx";
import { announce } from "../../ui/announce.ts";
import { Button } from "../../ui/button.tsx";
import { Await, Failure } from "../../ui/failure.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { Download } from "../download.tsx";
import { useRound } from "../round/round-context.ts";
import { publishDraft } from "./publish.ts";
import { again, fewestMoves, trialWords } from "./requests.ts";
import { SecondRoundOffer } from "./second-round.tsx";

const LONGER = 10;
const MOST_EFFORT = 1000;

function Downloads({ run }: { run: Run }) {
  const { path, round } = useRound();
  const files = `${path}/runs/${run.number}/files`;
  const about = run.redacted
    ? "Somebody in this draft was deleted for good, so it has no report or problem file. A new draft will."
    : "The report is one page for a committee. From the problem file, “keener allocate” gives exactly this result again.";
  return (
    <Panel title="Download" about={about}>
      <div class="row">
        <Download path={`${files}/result.xlsx`}>Excel</Download>
        <Download path={`${files}/result.csv`}>CSV</Download>
        {!run.redacted && <Download path={`${files}/report.html`}>Report</Download>}
        {round.groups.length > 0 && <Download path={`${files}/supervisors.html`}>Supervisors’ lists</Download>}
        {!run.redacted && <Download path={`${files}/problem.json`}>Problem file</Download>}
      </div>
    </Panel>
  );
}

/** How this draft was made, and the other ways to make it. */
function Manner({ run, draft }: { run: Run; draft: Draft }) {
  const live = useRound();
  const { round, startRun } = live;
  if (run.outdated) return null;
  const isLate = round.publication !== null && !run.published && run.secondRound === null;
  const keepsClose = run.fewestMovesFrom !== null && !run.published;
  const wastes =
    draft.figures.paretoEfficient === "no" && run.fewestMovesFrom !== null && !run.moveUp && !round.secondRound;
  const words = [
    run.secondRound !== null &&
      `It adds round ${run.secondRound} to the places given before, and its figures count both.`,
    keepsClose && `It keeps as close as it can to draft ${run.fewestMovesFrom}.`,
    isLate && !keepsClose && "It was worked out afresh, without regard to the places that people were given.",
    wastes && "Some people could move up into free seats, with nobody worse off.",
    trialWords(live, run),
  ].filter(Boolean);
  if (words.length === 0) return null;
  const moveUp = () => startRun({ ...again(run), fewestMovesFrom: run.number, moveUp: true });
  return (
    <div class="stack tight">
      <p class="small muted">{words.join(" ")}</p>
      <Acts
        acts={[
          wastes && ["Move people up", moveUp],
          keepsClose && ["Start afresh instead", () => startRun(again(run))],
          isLate && !keepsClose && ["Update with the fewest moves", () => startRun(fewestMoves(live, run))],
        ]}
      />
    </div>
  );
}

function Shown({ run, draft, difference }: Pick<RunDetail, "difference"> & { run: Run; draft: Draft }) {
  const live = useRound();
  const { round, path, startRun, personOf, titleOf, keepsPlaces } = live;
  const publishing = useAction();
  // The round's rule may have changed since, but these go on from the draft on screen.
  const own = { ...again(run), rule: run.rule };
  const effort = run.trial.effort ?? round.effort;

  function move({ person }: Seat, item: string | null, movesFewest: boolean) {
    // A move on top of a late change still counts from what people were told.
    const from = run.fewestMovesFrom === round.publication?.run ? run.fewestMovesFrom : run.number;
    const { pins } = tryPin(run.trial, round.pins, person, item);
    return startRun({ ...own, pins, ...(movesFewest && { fewestMovesFrom: from }) });
  }

  function searchLonger() {
    const start = run.fewestMovesFrom !== null && { fewestMovesFrom: run.fewestMovesFrom, moveUp: run.moveUp };
    return startRun({ ...own, ...start, effort: Math.min(MOST_EFFORT, LONGER * Math.max(effort, 1 / LONGER)) });
  }

  const standing =
    run.published && round.publication
      ? `Published ${formatMoment(round.publication.at)}.`
      : round.phase === "open"
        ? "A trial: close the round before you publish."
        : "Only coordinators can see it.";
  const publish = () => publishing.run(() => publishDraft(live, run));
  return (
    <>
      <Failure error={publishing.error} />
      <DraftView
        title={run.published ? `Published result (draft ${run.number})` : `Draft ${run.number}`}
        about={`${standing} Rule: ${titleOf(run.rule)}.`}
        actions={
          !run.published &&
          round.phase !== "open" && (
            <Button look={run.outdated ? "" : "primary"} off={publishing.busy} onClick={publish}>
              Publish
            </Button>
          )
        }
        draft={draft}
        difference={difference}
        items={live.items}
        rule={run.rule}
        titleOf={titleOf}
        isAfresh={run.fewestMovesFrom === null}
        movesFewest={keepsPlaces(run.rule) ? round.publication !== null : undefined}
        explain={({ person }) => get<Outcome>(`${path}/runs/${run.number}/outcomes/${personOf(person)?.key}`)}
        tagsOf={(person) => personOf(person)?.tags ?? []}
        onMove={move}
        onUse={(rule) => startRun({ ...again(run), rule })}
        onSearchLonger={effort < MOST_EFFORT ? searchLonger : undefined}
        next={
          run.published && (
            <>
              <SecondRoundOffer draft={draft} />
              <Downloads run={run} />
            </>
          )
        }
      >
        <Manner run={run} draft={draft} />
      </DraftView>
      {!run.published && <Downloads run={run} />}
    </>
  );
}

export function DraftOfRound({ run }: { run: Run }) {
  const { path, round } = useRound();
  const loaded = useLoad(
    () => get<RunDetail>(`${path}/runs/${run.number}`),
    [run.redacted, round.revision, round.publication?.run],
  );
  useEffect(() => announce(`Showing draft ${run.number}.`), [run.number]);
  return (
    <Await loaded={loaded} isPart>
      {({ draft, difference }) => draft && <Shown run={run} draft={draft} difference={difference} />}
    </Await>
  );
}
