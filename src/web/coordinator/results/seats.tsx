import { useState } from "preact/hooks";
import type { Outcome } from "../../../api/participant.ts";
import type { Run, Seat } from "../../../api/runs.ts";
import { ordinal } from "../../../messages/words.ts";
import { Reasons } from "../../answer/reasons.tsx";
import { Dialog, FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Select, Tick } from "../../parts/form.tsx";
import { Named, Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, type Filter, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Await, Failure } from "../../ui/failure.tsx";
import { Badge, Bullets } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { countByItem } from "./fill.tsx";

const whoOf = ({ name, person }: Seat) => name || person;

export function choiceWords({ item, choice, answered }: Seat): string {
  if (!answered) return "Did not answer";
  if (item === null) return "";
  return choice === null ? "Not on their list" : `${ordinal(choice)} choice`;
}

const FILTERS: Filter<Seat>[] = [
  ["Everybody", () => true],
  ["No place", ({ item }) => item === null],
  ["Not their first choice", ({ item, choice }) => item !== null && choice !== 1],
  ["Pinned", ({ pinned }) => pinned],
  ["Did not answer", ({ answered }) => !answered],
];

interface SeatProps {
  run: Run;
  seat: Seat;
  onClose: () => void;
}

function Why({ run, seat, onClose }: SeatProps) {
  const { path, personOf } = useRound();
  const loaded = useLoad(() => get<Outcome>(`${path}/runs/${run.number}/outcomes/${personOf(seat.person)?.key}`), []);
  return (
    <Dialog title={`What ${whoOf(seat)} is told`} onClose={onClose}>
      <p>
        <Named name={seat.label ?? "No place"} detail={choiceWords(seat)} />
      </p>
      <Await loaded={loaded} isPart>
        {({ missed, notes }) => (
          <>
            {missed.length > 0 && <Reasons missed={missed} />}
            <div class="small muted">
              <Bullets lines={notes} />
            </div>
          </>
        )}
      </Await>
    </Dialog>
  );
}

function Move({ run, seat, taken, onClose }: SeatProps & { taken: (item: string) => number }) {
  const { round, change, startRun, labelOf, seatsOf, keepsPlaces } = useRound();
  const unpinning = useAction();
  const otherPins = round.pins.filter(({ person }) => person !== seat.person);

  async function pin({ raw, ticked }: Filled) {
    await change({ pins: [...otherPins, { person: seat.person, item: raw("item") }] });
    await startRun({ fewestMovesFrom: ticked("keep") ? run.number : undefined });
  }

  async function unpin() {
    await change({ pins: otherPins });
    await startRun({ fewestMovesFrom: keepsPlaces ? round.publication?.run : undefined });
  }

  return (
    <FormDialog
      title={`Pin or move ${whoOf(seat)}`}
      action="Pin and see the cost"
      onSubmit={pin}
      onClose={onClose}
      beside={
        otherPins.length < round.pins.length && <Button onClick={() => unpinning.run(unpin)}>Remove the pin</Button>
      }
    >
      <Select
        label="Give them"
        name="item"
        initial={seat.item ?? undefined}
        options={round.items.map(({ id }) => [id, `${labelOf(id)} (${taken(id)} of ${seatsOf(id)} taken)`])}
        hint="This makes a new draft, and shows who gains and who loses. If the item is full, somebody else makes room."
      />
      {keepsPlaces && (
        <Tick
          name="keep"
          label="Move as few others as possible"
          hint="Otherwise everything is worked out afresh around the pin."
          initial={round.publication !== null}
        />
      )}
      <Failure error={unpinning.error} />
    </FormDialog>
  );
}

export function SeatsPanel({ run, seats }: { run: Run; seats: readonly Seat[] }) {
  const [asked, setAsked] = useState<Seat>();
  const [moved, setMoved] = useState<Seat>();

  const columns: Column<Seat>[] = [
    {
      title: "Person",
      value: (seat) => `${whoOf(seat)} ${seat.person}`,
      cell: (seat) => <Named name={seat.name} detail={seat.person} />,
    },
    {
      title: "Gets",
      value: ({ label }) => label ?? "No place",
      cell: ({ label, pinned }) => (
        <>
          {label ?? <Badge tone="bad">No place</Badge>} {pinned && <Badge tone="info">Pinned</Badge>}
        </>
      ),
    },
    { title: "Choice", look: "wide", value: choiceWords },
    actionColumn(whoOf, { Explain: setAsked, Move: setMoved }),
  ];
  return (
    <Panel title="Who gets what">
      <Table name="places" rows={seats} columns={columns} filters={FILTERS} />
      {asked && <Why run={run} seat={asked} onClose={() => setAsked(undefined)} />}
      {moved && <Move run={run} seat={moved} taken={countByItem(seats)} onClose={() => setMoved(undefined)} />}
    </Panel>
  );
}
