import { useState } from "preact/hooks";
import type { Round } from "../../../api/rounds.ts";
import { countOf } from "../../../messages/words.ts";
import { confirmFirst, FormDialog } from "../../parts/dialog.tsx";
import type { Filled } from "../../parts/form.tsx";
import { LocalLinksWarning, Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Meter } from "../../ui/meter.tsx";
import { Bullets, Hero } from "../../ui/notice.tsx";
import { formatDeadline } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { get } from "../api.ts";
import { Download } from "../download.tsx";
import { SeatShortage } from "../items/items-tab.tsx";
import { MailButton } from "../mail/composer.tsx";
import { fewestMoves } from "../results/requests.ts";
import { mustOpen } from "../round/next-step.ts";
import { ownChanges } from "../round/own-changes.ts";
import { hasPeople, turnout, useRound, wasMailed } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";
import { DeadlineFields, readDeadline } from "../settings/deadline-fields.tsx";
import { DemandPanel } from "./demand.tsx";
import { ForecastNotice } from "./forecast.tsx";
import { PeopleTable } from "./people-table.tsx";

const SECOND_ROUND_HINT =
  "Everything is on offer again, full or not. To ask only those without a place, open a second round under Result.";

/** Opens the round, or moves the deadline of one that is open. */
function DeadlineDialog({ onClose }: { onClose: () => void }) {
  const { round, path, send, change } = useRound();
  const [opened] = useState(round);
  const isOpen = opened.phase === "open";
  const length = Math.min(round.listLength, round.counts.items);

  async function save(filled: Filled) {
    const read = (form: Filled) => ({ deadline: readDeadline(form) });
    const mine = (latest: Round) => ownChanges(filled, read, { opened, latest });
    await (isOpen ? change(mine) : send("POST", "/open", await mine(await get<Round>(path))));
    toast(isOpen ? "The deadline is saved." : "The round is open.");
  }

  return (
    <FormDialog
      title={isOpen ? "Change the deadline" : "Open the round"}
      action={isOpen ? "Save the deadline" : "Open it now"}
      onSubmit={save}
      onClose={onClose}
    >
      {!isOpen && (
        <Bullets
          lines={[
            `${countOf(round.counts.people - (round.secondRound?.kept.length ?? 0), "person", "people")} can answer through their personal links.`,
            ...(round.publication && !round.secondRound ? [SECOND_ROUND_HINT] : []),
            `Each ranks ${round.freeLists ? "any" : length} of ${countOf(round.counts.items, "item")}, and is asked up to ${countOf(round.questions, "question")}.`,
          ]}
        />
      )}
      <DeadlineFields deadline={opened.deadline} />
    </FormDialog>
  );
}

function Collection() {
  const live = useRound();
  const { round, runs, send, startRun } = live;
  const [isEditing, setEditing] = useState(false);
  const closing = useAction();
  const { phase, deadline, secondRound } = round;
  const { answered, asked: people } = turnout(live);
  const published = runs.find((run) => run.published);

  async function close() {
    const missing =
      answered < people ? [`${countOf(people - answered, "person has", "people have")} not answered.`] : [];
    const lines = [
      ...missing,
      "No more answers are taken, until you open it again.",
      "Only you see the draft, until you publish it.",
    ];
    await confirmFirst({ title: "Close the round?", lines, action: "Close the round" });
    await send("POST", "/close");
    if (round.counts.answered > 0) await startRun(published && !secondRound ? fewestMoves(live, published) : {});
  }

  const about = {
    preparing: "The round is not open, so nobody can answer through their link yet.",
    open: deadline ? `Open until ${formatDeadline(deadline)}.` : "Open until you close it.",
    closed: "The round is closed. You can still answer for somebody.",
  };
  return (
    <Panel
      title={`${answered} of ${people} answered${secondRound ? ` in round ${secondRound.number}` : ""}`}
      about={about[phase]}
    >
      <Meter share={answered / people} />
      <SeatShortage />
      {phase === "open" && answered > 0 && <ForecastNotice answered={answered} />}
      <div class="row">
        {phase === "open" && (
          <Button look={answered > 0 ? "primary" : ""} off={closing.busy} onClick={() => closing.run(close)}>
            Close and make a draft
          </Button>
        )}
        <Button look={mustOpen(live) ? "primary" : ""} onClick={() => setEditing(true)}>
          {{ preparing: "Open the round", open: "Change the deadline", closed: "Open it again" }[phase]}
        </Button>
      </div>
      <Failure error={closing.error} />
      {isEditing && <DeadlineDialog onClose={() => setEditing(false)} />}
    </Panel>
  );
}

function Invitations() {
  const live = useRound();
  const { id, phase } = live.round;
  const { answered, asked } = turnout(live);
  const isInvited = wasMailed(live, ["invitation"], live.round.secondRound?.since);
  return (
    <Panel title="Send the links" about="keener mails each person their own link. You see the message first.">
      <div class="row">
        {asked > 0 && (
          <MailButton kind="invitation" look={phase === "open" && !isInvited && answered === 0 ? "primary" : ""} />
        )}
        {phase === "open" && answered < asked && <MailButton kind="reminder" />}
        <a class="button quiet" href={roundAddress(id, "mail")}>
          Sent mail and the class link
        </a>
      </div>
    </Panel>
  );
}

function Links() {
  const live = useRound();
  const { round, path } = live;
  const { answered, asked: people } = turnout(live);
  const downloads = (words: string, query: string, look?: string) => (
    <div class="row">
      <Download path={`${path}/links.xlsx${query}`} look={look}>
        {words}
        <span class="unseen"> for Excel</span>
      </Download>
      <Download path={`${path}/links.csv${query}`} look="quiet">
        <span class="unseen">{words} as </span>CSV
      </Download>
    </div>
  );
  return (
    <Panel
      title="Personal links"
      about="A table of names, addresses and links, for a mail merge in Word, Outlook or Gmail. Send each person only their own."
    >
      {round.linksAreLocal && <LocalLinksWarning />}
      <div class="row">
        {downloads(
          "All links",
          "",
          round.phase === "open" && answered === 0 && live.mail.mode === "off" ? "primary" : "",
        )}
        {(answered > 0 || round.secondRound) &&
          answered < people &&
          downloads(`The ${people - answered} yet to answer`, "?only=unanswered")}
      </div>
    </Panel>
  );
}

export function AnswersTab() {
  const live = useRound();
  const { counts, secondRound } = live.round;
  if (counts.items === 0 || !hasPeople(live)) {
    return (
      <Hero tone="plain" icon="list" title="Nothing to ask yet" isPart>
        <p class="muted">Once the round has items and people, you open it here and get a link for each person.</p>
      </Hero>
    );
  }
  return (
    <>
      <Collection />
      {live.mail.mode !== "off" && <Invitations />}
      {counts.people > 0 && <Links />}
      {counts.answered > 0 && !secondRound && <DemandPanel />}
      <Panel title="Who has answered">
        <PeopleTable />
      </Panel>
    </>
  );
}
