import { useState } from "preact/hooks";
import type { RoundItem } from "../../../api/rounds.ts";
import { currentId } from "../../../formats/merge/former-ids.ts";
import type { ItemDocument } from "../../../problem/document.ts";
import { equalShare, withSeats } from "../../../problem/items.ts";
import { confirmFirst, FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Input, Select, TextArea, Tick } from "../../parts/form.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useAction } from "../../ui/use-action.ts";
import { ownChanges, stillThere } from "../round/own-changes.ts";
import { useRound } from "../round/round-context.ts";
import { ItemIdentity } from "./item-identity.tsx";

const LABELS = {
  label: "name",
  capacity: "seats",
  min: "fewest people",
  mayClose: "choice to close",
  openTo: "tags that it is open to",
  groups: "shared limits",
};

function readItem({ text, number, ticked, all }: Filled, id?: string): RoundItem {
  const loads = all("load");
  const groups = all("group").flatMap((group, index) => (group ? [[group, Number(loads[index] || 1)] as const] : []));
  const openTo = text("openTo")
    .split(";")
    .map((tag) => tag.trim())
    .filter(Boolean);
  return {
    id: id ?? text("label"),
    label: id === undefined || id === text("label") ? undefined : text("label"),
    description: text("description") || undefined,
    capacity: number("capacity"),
    min: number("min"),
    mayClose: ticked("mayClose") || undefined,
    openTo: openTo.length > 0 ? openTo : undefined,
    groups: groups.length > 0 ? Object.fromEntries(groups) : undefined,
  };
}

/** The item's groups, and a blank row for one more. */
function GroupRows({ item }: { item?: ItemDocument }) {
  const { groups } = useRound().round;
  const rows: [string, number][] = [...Object.entries(item?.groups ?? {}), ["", 1]];
  const ids = new Set([...groups.map(({ id }) => id), ...Object.keys(item?.groups ?? {})]);
  const options = [["", "None"] as const, ...[...ids].map((id) => [id, id] as const)];
  if (ids.size === 0) return null;
  return rows.map(([group, load], index) => (
    <div key={group} class="columns">
      <Select
        label={index === 0 ? "Shared limit" : "Another shared limit"}
        name="group"
        options={options}
        initial={group}
      />
      <Input label="Each person counts as" name="load" type="number" min={0} step="any" initial={load} />
    </div>
  ));
}

/** Edits an item, or without one adds a new one. */
export function ItemDialog({ item, onClose }: { item?: ItemDocument; onClose: () => void }) {
  const { round, change, labelOf } = useRound();
  const removing = useAction();
  const [isAboutId, setAboutId] = useState(false);
  const [hasSeats] = useState(round.items.some(({ capacity }) => capacity !== undefined));

  async function save(filled: Filled) {
    await change(async ({ items, counts }) => {
      const id = item && currentId(items)(item.id);
      const latest =
        item &&
        stillThere(
          items.find((each) => each.id === id),
          item.label || item.id,
        );
      const read = (form: Filled) => readItem(form, id);
      const edited =
        item && latest
          ? { ...latest, ...(await ownChanges(filled, read, { opened: item, latest, labels: LABELS })) }
          : read(filled);
      // Once one item states its seats the others would fall to one each, so they keep what they have now.
      const others = withSeats(items, edited.capacity === undefined ? undefined : equalShare(items, counts.people));
      return { items: item ? others.map((each) => (each.id === id ? edited : each)) : [...others, edited] };
    });
    toast("The item is saved.");
  }

  const remove = (id: string) =>
    removing.run(async () => {
      await confirmFirst({
        title: `Remove ${labelOf(id)}?`,
        lines: ["Nobody will be given it, and its pins and bans go with it."],
        action: "Remove it",
        isDestructive: true,
      });
      const without = <Entry,>(list: Entry[], idOf: (entry: Entry) => string) =>
        list.filter((entry) => idOf(entry) !== id);
      await change(({ items, pins, bans }) => ({
        items: without(items, (each) => each.id),
        pins: without(pins, (pin) => pin.item),
        bans: without(bans, (ban) => ban.item),
      }));
      onClose();
    });

  if (item && isAboutId) return <ItemIdentity item={item} onClose={onClose} />;
  return (
    <FormDialog
      title={item ? "Edit item" : "Add an item"}
      action="Save the item"
      onSubmit={save}
      onClose={onClose}
      beside={
        item && (
          <div class="row">
            <Button look="quiet" onClick={() => setAboutId(true)}>
              Id or merge…
            </Button>
            <Button look="danger" onClick={() => remove(item.id)}>
              Remove
            </Button>
          </div>
        )
      }
    >
      <Input label="Name" name="label" initial={item?.label ?? item?.id} required />
      <TextArea
        label="Description"
        name="description"
        initial={item?.description}
        hint="Participants read it while they choose."
      />
      <div class="columns">
        <Input
          label="Seats"
          name="capacity"
          type="number"
          min={0}
          initial={item && hasSeats ? (item.capacity ?? 1) : ""}
          required={hasSeats}
        />
        <Input
          label="Fewest people"
          name="min"
          type="number"
          min={0}
          initial={item?.min}
          hint="Blank for no minimum."
        />
      </div>
      <Tick
        label="It may close"
        name="mayClose"
        initial={item?.mayClose}
        hint="It can take nobody, instead of being filled up to its minimum."
      />
      <Input
        label="Open to"
        name="openTo"
        initial={item?.openTo?.join("; ")}
        hint="Blank for everybody. Otherwise tags from the list of people, such as programmes, parted by semicolons."
      />
      <GroupRows item={item} />
      <Failure error={removing.error} />
    </FormDialog>
  );
}
