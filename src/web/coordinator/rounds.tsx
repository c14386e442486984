import { useState } from "preact/hooks";
import type { Round, RoundSummary } from "../../api/rounds.ts";
import { countOf } from "../../messages/words.ts";
import { FormDialog } from "../parts/dialog.tsx";
import { type Filled, Input, Tick } from "../parts/form.tsx";
import { Button } from "../ui/button.tsx";
import { Await } from "../ui/failure.tsx";
import { Heading } from "../ui/heading.tsx";
import { Hero } from "../ui/notice.tsx";
import { formatDeadline } from "../ui/time.ts";
import { useLoad } from "../ui/use-load.ts";
import { useTitle } from "../ui/use-title.ts";
import { call, get } from "./api.ts";
import { PhaseBadge } from "./round/phase.tsx";
import { goTo, roundAddress } from "./route.ts";

function NewRound({ onClose }: { onClose: () => void }) {
  async function create({ text }: Filled) {
    const { id } = await call<Round>("POST", "rounds", { title: text("title") });
    goTo(roundAddress(id, text("start") === "upload" ? "upload" : "items"));
  }
  return (
    <FormDialog title="New round" action="Create the round" onSubmit={create} onClose={onClose}>
      <Input label="Title" name="title" hint="Participants see it, as in “Spring seminars”." required />
      <fieldset class="stack">
        <legend>Where will the preferences come from?</legend>
        <Tick
          name="start"
          value="ask"
          label="Ask people here"
          hint="Each gets a personal link, and needs no account."
          initial
        />
        <Tick name="start" value="upload" label="I already have them" hint="From a spreadsheet, a survey or Moodle." />
      </fieldset>
    </FormDialog>
  );
}

function RoundCard({ round }: { round: RoundSummary }) {
  const { id, title, counts, deadline, phase } = round;
  return (
    <li class="card round-card stack tight">
      <div class="row apart">
        <h2>
          <a href={roundAddress(id)}>{title}</a>
        </h2>
        <PhaseBadge round={round} />
      </div>
      <p class="small muted">
        {countOf(counts.items, "item")} · {counts.answered} of {countOf(counts.people, "person", "people")} answered
        {deadline && phase === "open" && ` · closes ${formatDeadline(deadline)}`}
      </p>
    </li>
  );
}

export function Rounds() {
  const loaded = useLoad(() => get<RoundSummary[]>("rounds"), []);
  const [isCreating, setCreating] = useState(false);
  useTitle("Your rounds · keener");
  return (
    <div class="column stack loose">
      <div class="row apart">
        <Heading>Your rounds</Heading>
        <Button look="primary" icon="plus" onClick={() => setCreating(true)}>
          New round
        </Button>
      </div>
      <Await loaded={loaded} isPart>
        {(rounds) =>
          rounds.length === 0 ? (
            <Hero tone="good" icon="list" title="No rounds yet" isPart>
              <p class="muted">
                A round hands out seminars, projects or offices. You list them, people say which they prefer and how
                much, and you publish a result that tells each person why they got what they got.
              </p>
              <Button onClick={() => setCreating(true)}>Start your first round</Button>
            </Hero>
          ) : (
            <ul class="stack">
              {rounds.map((round) => (
                <RoundCard key={round.id} round={round} />
              ))}
            </ul>
          )
        }
      </Await>
      {isCreating && <NewRound onClose={() => setCreating(false)} />}
    </div>
  );
}
