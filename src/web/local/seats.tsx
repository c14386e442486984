import { useState } from "preact/hooks";
import { sum } from "../../base/integers.ts";
import { countOf, peopleCount } from "../../messages/words.ts";
import type { GroupDocument } from "../../problem/document.ts";
import { equalShare } from "../../problem/items.ts";
import type { Plan, RoundItem } from "../../round/state.ts";
import { FormDialog } from "../parts/dialog.tsx";
import { type Filled, Input, Tick } from "../parts/form.tsx";
import { Named, Panel } from "../parts/layout.tsx";
import { actionColumn, type Column, Table } from "../parts/table.tsx";
import { type ResultItem, resultItems } from "../results/items.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { perform } from "./engine.ts";
import type { WorkProps } from "./files.tsx";
import { presentIn } from "./work.ts";

interface EditProps<Entry> {
  title: string;
  entry: Entry;
  onSubmit: (filled: Filled) => Promise<unknown>;
  onClose: () => void;
}

function SeatsDialog({ entry, ...dialog }: EditProps<Partial<RoundItem>>) {
  return (
    <FormDialog action="Save" {...dialog}>
      <Input label="Seats" name="capacity" type="number" min={0} required initial={entry.capacity} />
      <Input
        label="Fewest people"
        name="min"
        type="number"
        min={0}
        initial={entry.min}
        hint="Leave it blank for no minimum."
      />
      <Tick
        label="It may close instead"
        name="mayClose"
        initial={entry.mayClose}
        hint="It then takes the minimum or more, or nobody."
      />
    </FormDialog>
  );
}

function LimitDialog({ entry, ...dialog }: EditProps<GroupDocument>) {
  return (
    <FormDialog action="Save" {...dialog}>
      <Input label="Most people" name="capacity" type="number" min={0} step="any" required initial={entry.capacity} />
      <Input
        label="Fewest people"
        name="min"
        type="number"
        min={0}
        step="any"
        initial={entry.min}
        hint="Leave it blank for no minimum."
      />
    </FormDialog>
  );
}

const boundsIn = ({ number }: Filled) => ({ capacity: number("capacity") ?? 0, min: number("min") });

export function SeatsPanel({ work, onWork }: WorkProps) {
  const { items, groups } = work.lists.plan;
  const [edited, setEdited] = useState<ResultItem | "all">();
  const [limit, setLimit] = useState<GroupDocument>();
  const people = presentIn(work.lists).length;
  const shown = resultItems(items, people);
  const stated = new Map(items.map((item) => [item.id, item]));
  const share = equalShare(items, people);
  const change = async (change: Partial<Plan>) => onWork(await perform("changePlan", { work, change }));

  function setSeats(filled: Filled) {
    const given = { ...boundsIn(filled), mayClose: filled.ticked("mayClose") || undefined };
    // The others keep the seats that were shown for them, though nobody had stated those.
    const isEdited = ({ id }: RoundItem) => edited === "all" || edited?.id === id;
    return change({
      items: items.map((item, at) => ({ ...item, capacity: shown[at].seats, ...(isEdited(item) && given) })),
    });
  }
  const setBounds = (filled: Filled) =>
    change({ groups: groups.map((group) => (group === limit ? { ...group, ...boundsIn(filled) } : group)) });

  const itemColumns: Column<ResultItem>[] = [
    {
      title: "Item",
      value: ({ label, groups }) => `${label} ${groups.join(" ")}`,
      cell: ({ label, groups }) => <Named name={label} detail={groups.join(", ")} />,
    },
    { title: "Seats", look: "number", value: ({ seats }) => seats },
    { title: "Fewest", look: "number wide", value: ({ id }) => stated.get(id)?.min ?? "" },
    actionColumn<ResultItem>(({ label }) => label, { Change: setEdited }),
  ];
  const groupColumns: Column<GroupDocument>[] = [
    { title: "Supervisor", value: ({ id }) => id },
    { title: "Most", look: "number", value: ({ capacity }) => capacity },
    { title: "Fewest", look: "number wide", value: ({ min }) => min ?? "" },
    actionColumn<GroupDocument>(({ id }) => id, { Change: setLimit }),
  ];
  const seats = sum(shown.map(({ seats }) => seats));
  return (
    <Panel
      title="Seats and limits"
      about={`${countOf(seats, "seat")} on ${countOf(items.length, "item")}, for ${peopleCount(people)}.`}
      actions={
        <Button look="compact" onClick={() => setEdited("all")}>
          Set all seats
        </Button>
      }
    >
      {share !== undefined && (
        <Notice tone="warn">
          No seats were given, so each item has {share}, its equal share of the people. If that is not so, set them here
          or add the items’ file.
        </Notice>
      )}
      <details>
        <summary>Each item{groups.length > 0 && " and supervisor"}</summary>
        <div class="stack">
          <Table name="items" rows={shown} columns={itemColumns} pageSize={10} />
          {groups.length > 0 && <Table name="limits" rows={groups} columns={groupColumns} pageSize={10} />}
        </div>
      </details>
      {edited && (
        <SeatsDialog
          title={edited === "all" ? "Every item" : edited.label}
          entry={edited === "all" ? {} : { ...stated.get(edited.id), capacity: edited.seats }}
          onSubmit={setSeats}
          onClose={() => setEdited(undefined)}
        />
      )}
      {limit && <LimitDialog title={limit.id} entry={limit} onSubmit={setBounds} onClose={() => setLimit(undefined)} />}
    </Panel>
  );
}
