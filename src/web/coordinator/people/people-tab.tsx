import { useState } from "preact/hooks";
import type { Person } from "../../../api/rounds.ts";
import { countOf } from "../../../messages/words.ts";
import { FormDialog } from "../../parts/dialog.tsx";
import type { Filled } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { ImportButton } from "../imports/import-button.tsx";
import { Importer } from "../imports/importer.tsx";
import { SeatShortage } from "../items/items-tab.tsx";
import { nameOf, useRound } from "../round/round-context.ts";
import { PeopleTable } from "./people-table.tsx";
import { DetailFields, detailsIn } from "./person-dialog.tsx";

function NewPerson({ onClose }: { onClose: () => void }) {
  const { send } = useRound();
  async function add(filled: Filled) {
    toast(`${nameOf(await send<Person>("POST", "/people", detailsIn(filled)))} is added.`);
  }
  return (
    <FormDialog title="Add a person" action="Add them" onSubmit={add} onClose={onClose}>
      <DetailFields />
    </FormDialog>
  );
}

export function PeopleTab() {
  const { people, round, mail } = useRound();
  const [isAdding, setAdding] = useState(false);
  const { answered, withdrawn } = round.counts;
  if (people.length === 0) {
    return (
      <Panel
        title="Who takes part?"
        about={`Each gets a personal link.${mail.mode === "off" ? "" : " With a class link, under Mail, you need no roster."}`}
      >
        <Importer kind="roster" hasSome={false} />
      </Panel>
    );
  }
  return (
    <Panel
      title={countOf(round.counts.people, "person", "people")}
      about={`${answered} answered${withdrawn > 0 ? `, and ${withdrawn} more withdrawn` : ""}.`}
      actions={
        <>
          <Button look="compact" icon="plus" onClick={() => setAdding(true)}>
            Add a person
          </Button>
          <ImportButton kind="roster" hasSome />
        </>
      }
    >
      {round.counts.items > 0 && <SeatShortage />}
      <PeopleTable />
      <div class="row">
        <ImportButton kind="first" hasSome words="Serve some people first" />
      </div>
      {isAdding && <NewPerson onClose={() => setAdding(false)} />}
    </Panel>
  );
}
