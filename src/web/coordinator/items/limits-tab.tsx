import { useState } from "preact/hooks";
import type { GroupDocument, PersonAndItem } from "../../../problem/document.ts";
import { FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Input, type Option, Select } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, compareText, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useAction } from "../../ui/use-action.ts";
import { ImportButton } from "../imports/import-button.tsx";
import { nameOf, useRound } from "../round/round-context.ts";

const PAIRS = {
  pins: { title: "Pins", one: "pin", about: "A pinned person gets that item, whatever they answer." },
  bans: { title: "Bans", one: "ban", about: "A person is never offered or given an item from which they are banned." },
};

const toChoose = (options: Option[]): Option[] => [["", "Choose…"], ...options.sort((a, b) => compareText(a[1], b[1]))];

function Pairs({ kind }: { kind: keyof typeof PAIRS }) {
  const { round, people, change, labelOf, personOf } = useRound();
  const [isAdding, setAdding] = useState(false);
  const removing = useAction();
  const { title, one, about } = PAIRS[kind];
  const pairs = round[kind];
  const who = ({ person }: PersonAndItem) => personOf(person)?.name || person;
  const remove = (pair: PersonAndItem) => removing.run(() => change({ [kind]: pairs.filter((each) => each !== pair) }));

  function add({ raw }: Filled) {
    const added = { person: raw("person"), item: raw("item") };
    const isReplaced = ({ person, item }: PersonAndItem) =>
      person === added.person && (kind === "pins" || item === added.item);
    return change({ [kind]: [...pairs.filter((pair) => !isReplaced(pair)), added] });
  }

  const columns: Column<PersonAndItem>[] = [
    { title: "Person", value: who },
    { title: "Item", value: ({ item }) => labelOf(item) },
    actionColumn((pair) => `the ${one} of ${who(pair)} on ${labelOf(pair.item)}`, { Remove: remove }),
  ];
  return (
    <Panel
      title={title}
      about={about}
      actions={
        <>
          <Button look="compact" icon="plus" onClick={() => setAdding(true)}>
            Add a {one}
          </Button>
          <ImportButton kind={kind} hasSome={pairs.length > 0} />
        </>
      }
    >
      <Failure error={removing.error} />
      {pairs.length > 0 && <Table name={kind} rows={pairs} columns={columns} pageSize={10} />}
      {isAdding && (
        <FormDialog title={`Add a ${one}`} action={`Save the ${one}`} onSubmit={add} onClose={() => setAdding(false)}>
          <Select
            label="Person"
            name="person"
            options={toChoose(
              people.map((person) => [person.id, person.name ? `${nameOf(person)} (${person.id})` : person.id]),
            )}
            required
          />
          <Select
            label="Item"
            name="item"
            options={toChoose(round.items.map(({ id }) => [id, labelOf(id)]))}
            required
          />
        </FormDialog>
      )}
    </Panel>
  );
}

function GroupDialog({ group, onClose }: { group?: GroupDocument; onClose: () => void }) {
  const { round, change } = useRound();
  const removing = useAction();

  function save({ text, number }: Filled) {
    const edited = { id: group?.id ?? text("id"), capacity: number("capacity") ?? 0 };
    return change({
      groups: group ? round.groups.map((each) => (each.id === group.id ? edited : each)) : [...round.groups, edited],
    });
  }

  async function remove() {
    const items = round.items.map(({ groups = {}, ...item }) => {
      const kept = Object.entries(groups).filter(([id]) => id !== group?.id);
      return kept.length > 0 ? { ...item, groups: Object.fromEntries(kept) } : item;
    });
    await change({ items, groups: round.groups.filter(({ id }) => id !== group?.id) });
    onClose();
  }

  return (
    <FormDialog
      title={group?.id ?? "Add a shared limit"}
      action="Save the limit"
      onSubmit={save}
      onClose={onClose}
      beside={
        group && (
          <Button look="danger" onClick={() => removing.run(remove)}>
            Remove
          </Button>
        )
      }
    >
      {!group && (
        <Input
          label="Name"
          name="id"
          hint="Such as a supervisor’s. Then edit each item that falls under it."
          required
        />
      )}
      <Input
        label="Most people in all"
        name="capacity"
        type="number"
        min={0}
        step="any"
        initial={group?.capacity}
        required
      />
      <Failure error={removing.error} />
    </FormDialog>
  );
}

function Groups() {
  const { groups, items } = useRound().round;
  const [editing, setEditing] = useState<GroupDocument | "new">();
  const columns: Column<GroupDocument>[] = [
    { title: "Name", value: ({ id }) => id },
    {
      title: "Items",
      look: "number",
      value: ({ id }) => items.filter((item) => Object.hasOwn(item.groups ?? {}, id)).length,
    },
    { title: "Most people", look: "number", value: ({ capacity }) => capacity },
    actionColumn<GroupDocument>(({ id }) => id, { Edit: setEditing }),
  ];
  return (
    <Panel
      title="Shared limits"
      about="One cap over several items, such as how many students a supervisor takes across their projects."
      actions={
        <>
          <Button look="compact" icon="plus" onClick={() => setEditing("new")}>
            Add a limit
          </Button>
          <ImportButton kind="groups" hasSome={groups.length > 0} />
        </>
      }
    >
      {groups.length > 0 && <Table name="limits" rows={groups} columns={columns} pageSize={10} />}
      {editing && <GroupDialog group={editing === "new" ? undefined : editing} onClose={() => setEditing(undefined)} />}
    </Panel>
  );
}

export function LimitsTab() {
  return (
    <>
      <Groups />
      <Pairs kind="pins" />
      <Pairs kind="bans" />
    </>
  );
}
