import { useState } from "preact/hooks";
import type { GroupDocument } from "../../../problem/document.ts";
import { FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Input } from "../../parts/form.tsx";
import { Named, Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useAction } from "../../ui/use-action.ts";
import { ImportButton } from "../imports/import-button.tsx";
import { ownChanges, stillThere } from "../round/own-changes.ts";
import { useRound } from "../round/round-context.ts";

const LABELS = { capacity: "most people", min: "fewest people", email: "e-mail address" };

function readGroup({ text, number }: Filled): Omit<GroupDocument, "id"> {
  return { capacity: number("capacity") ?? 0, min: number("min") || undefined, email: text("email") || undefined };
}

function GroupDialog({ group, onClose }: { group?: GroupDocument; onClose: () => void }) {
  const { change } = useRound();
  const removing = useAction();

  const save = (filled: Filled) =>
    change(async ({ groups }) => {
      if (!group) return { groups: [...groups, { id: filled.text("id"), ...readGroup(filled) }] };
      const latest = stillThere(
        groups.find(({ id }) => id === group.id),
        group.id,
      );
      const edited = { ...latest, ...(await ownChanges(filled, readGroup, { opened: group, latest, labels: LABELS })) };
      return { groups: groups.map((each) => (each === latest ? edited : each)) };
    });

  async function remove() {
    await change((latest) => ({
      items: latest.items.map(({ groups = {}, ...item }) => {
        const kept = Object.entries(groups).filter(([id]) => id !== group?.id);
        return kept.length > 0 ? { ...item, groups: Object.fromEntries(kept) } : item;
      }),
      groups: latest.groups.filter(({ id }) => id !== group?.id),
    }));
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
      <Input
        label="Fewest people in all"
        name="min"
        type="number"
        min={0}
        step="any"
        initial={group?.min}
        hint="Blank for no minimum."
      />
      <Input
        label="E-mail"
        name="email"
        type="email"
        initial={group?.email}
        hint="A supervisor’s, for their link and their list of students."
      />
      <Failure error={removing.error} />
    </FormDialog>
  );
}

export function Groups() {
  const { groups, items } = useRound().round;
  const [editing, setEditing] = useState<GroupDocument | "new">();
  const columns: Column<GroupDocument>[] = [
    {
      title: "Name",
      value: ({ id, email = "" }) => `${id} ${email}`,
      cell: ({ id, email }) => <Named name={id} detail={email} />,
    },
    {
      title: "Items",
      look: "number",
      value: ({ id }) => items.filter((item) => Object.hasOwn(item.groups ?? {}, id)).length,
    },
    ...(groups.some(({ min }) => min)
      ? [{ title: "Fewest", look: "number wide", value: ({ min = 0 }: GroupDocument) => min }]
      : []),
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
