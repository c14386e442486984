import type { ItemDocument } from "../../../problem/document.ts";
import { confirmFirst, FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Input, Select, TextArea, Tick } from "../../parts/form.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useRound } from "../round/round-context.ts";

function readItem({ text, number, ticked, all }: Filled, id?: string): ItemDocument {
  const loads = all("load");
  const groups = all("group").flatMap((group, index) => (group ? [[group, Number(loads[index] || 1)] as const] : []));
  return {
    id: id ?? text("label"),
    label: id === undefined || id === text("label") ? undefined : text("label"),
    description: text("description") || undefined,
    capacity: number("capacity"),
    min: number("min"),
    mayClose: ticked("mayClose") || undefined,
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
  const { round, change, seatsOf, labelOf } = useRound();
  const removing = useAction();
  const hasSeats = round.items.some(({ capacity }) => capacity !== undefined);

  async function save(filled: Filled) {
    const edited = { ...item, ...readItem(filled, item?.id) };
    // Once one item states its seats the others would fall to one each, so they keep what they have now.
    const keepsSeats = !hasSeats && edited.capacity !== undefined;
    const others = round.items.map((each) =>
      keepsSeats ? { ...each, capacity: Math.max(1, seatsOf(each.id)) } : each,
    );
    await change({ items: item ? others.map((each) => (each.id === item.id ? edited : each)) : [...others, edited] });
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
      await change({
        items: round.items.filter((each) => each.id !== id),
        pins: round.pins.filter((pin) => pin.item !== id),
        bans: round.bans.filter((ban) => ban.item !== id),
      });
      onClose();
    });

  return (
    <FormDialog
      title={item ? "Edit item" : "Add an item"}
      action="Save the item"
      onSubmit={save}
      onClose={onClose}
      beside={
        item && (
          <Button look="danger" onClick={() => remove(item.id)}>
            Remove
          </Button>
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
      <GroupRows item={item} />
      <Failure error={removing.error} />
    </FormDialog>
  );
}
