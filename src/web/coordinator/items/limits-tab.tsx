import { useState } from "preact/hooks";
import type { PersonAndItem } from "../../../problem/document.ts";
import { pairKey } from "../../../round/changes.ts";
import { confirmFirst, FormDialog } from "../../parts/dialog.tsx";
import { type Filled, type Option, Select } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, compareText, Table } from "../../parts/table.tsx";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useAction } from "../../ui/use-action.ts";
import { ImportButton } from "../imports/import-button.tsx";
import { nameOf, useRound } from "../round/round-context.ts";
import { Groups } from "./groups.tsx";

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
  const remove = (pair: PersonAndItem) =>
    removing.run(() =>
      change((latest) => ({ [kind]: latest[kind].filter((each) => pairKey(each) !== pairKey(pair)) })),
    );

  const add = ({ raw }: Filled) =>
    change(async (latest) => {
      const added = { person: raw("person"), item: raw("item") };
      const earlier = kind === "pins" ? latest.pins.find(({ person }) => person === added.person) : undefined;
      if (earlier && earlier.item !== added.item) {
        const lines = [`${who(added)} is pinned to ${labelOf(earlier.item)} already, and can have only one pin.`];
        await confirmFirst({ title: "Replace the pin?", lines, action: "Replace it" });
      }
      return { [kind]: [...latest[kind].filter((pair) => pair !== earlier), added] };
    });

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

export function LimitsTab() {
  return (
    <>
      <Groups />
      <Pairs kind="pins" />
      <Pairs kind="bans" />
    </>
  );
}
