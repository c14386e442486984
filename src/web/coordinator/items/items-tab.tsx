import { useState } from "preact/hooks";
import { countOf } from "../../../messages/words.ts";
import type { ItemDocument } from "../../../problem/document.ts";
import { withSeats } from "../../../problem/items.ts";
import { FormDialog } from "../../parts/dialog.tsx";
import { Input } from "../../parts/form.tsx";
import { Named, Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ImportButton } from "../imports/import-button.tsx";
import { Importer } from "../imports/importer.tsx";
import { useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";
import { ItemDialog } from "./item-dialog.tsx";

export function SeatShortage() {
  const { round, seats } = useRound();
  if (seats >= round.counts.people) return null;
  return (
    <Notice tone="warn">
      <p>
        With {countOf(seats, "seat")} for {countOf(round.counts.people, "person", "people")}, at least{" "}
        {round.counts.people - seats} will get no place.
      </p>
    </Notice>
  );
}

function SameSeats({ onClose }: { onClose: () => void }) {
  const { change } = useRound();
  return (
    <FormDialog
      title="The same seats for every item"
      action="Set them all"
      onSubmit={({ number }) => change(({ items }) => ({ items: withSeats(items, number("capacity")) }))}
      onClose={onClose}
    >
      <Input
        label="Seats"
        name="capacity"
        type="number"
        min={0}
        hint="This replaces each item’s own number."
        required
      />
    </FormDialog>
  );
}

const groupsOf = ({ groups = {} }: ItemDocument) => Object.keys(groups).join(", ");

export function ItemsTab() {
  const { round, seats, seatsOf, labelOf } = useRound();
  const [editing, setEditing] = useState<ItemDocument | "new" | "seats">();
  const close = () => setEditing(undefined);
  const { items } = round;

  if (items.length === 0) {
    return (
      <Panel title="What are you handing out?" about="Seminars, projects, offices: anything that people can rank.">
        <Importer kind="items" hasSome={false} />
        <p class="small muted">
          Collected the preferences elsewhere? <a href={roundAddress(round.id, "upload")}>Upload them instead.</a>
        </p>
      </Panel>
    );
  }

  const hasSeats = items.some(({ capacity }) => capacity !== undefined);
  const seatsWords = (id: string) => (hasSeats || round.counts.people > 0 ? seatsOf(id) : "–");
  const columns: (Column<ItemDocument> | false)[] = [
    {
      title: "Item",
      value: ({ id, description = "" }) => `${labelOf(id)} ${id} ${description}`,
      cell: ({ id, description }) => <Named name={labelOf(id)} detail={description} />,
    },
    items.some(({ label }) => label) && { title: "Id", look: "wide", value: ({ id }) => id },
    items.some(groupsOf) && { title: "Shared limit", look: "wide", value: groupsOf },
    items.some(({ openTo }) => openTo?.length) && {
      title: "Open to",
      look: "wide",
      value: ({ openTo }) => openTo?.join(", ") || "Everybody",
    },
    items.some(({ min }) => min) && {
      title: "Fewest",
      look: "number wide",
      value: ({ min }) => min ?? 0,
      cell: ({ min, mayClose }) => (min ? `${min}${mayClose ? " or none" : ""}` : ""),
    },
    { title: "Seats", look: "number", value: ({ id }) => seatsWords(id) },
    actionColumn<ItemDocument>(({ id }) => labelOf(id), { Edit: setEditing }),
  ];
  return (
    <Panel
      title={countOf(items.length, "item")}
      about={
        hasSeats
          ? `${countOf(seats, "seat")} in all.`
          : "No seats are set, so each item takes an equal share of the people."
      }
      actions={
        <>
          <Button look="compact" icon="plus" onClick={() => setEditing("new")}>
            Add an item
          </Button>
          <ImportButton kind="items" hasSome />
          <Button look="compact" onClick={() => setEditing("seats")}>
            Set all seats
          </Button>
        </>
      }
    >
      <SeatShortage />
      <Table name="items" rows={items} columns={columns.filter((column) => column !== false)} />
      {editing === "seats" ? (
        <SameSeats onClose={close} />
      ) : (
        editing && <ItemDialog item={editing === "new" ? undefined : editing} onClose={close} />
      )}
    </Panel>
  );
}
