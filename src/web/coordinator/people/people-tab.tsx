import { useState } from "preact/hooks";
import type { Person } from "../../../api/rounds.ts";
import { countOf } from "../../../messages/words.ts";
import { FormDialog } from "../../parts/dialog.tsx";
import type { Filled } from "../../parts/form.tsx";
import { Named, Panel } from "../../parts/layout.tsx";
import { actionColumn, type Column, type Filter, Table } from "../../parts/table.tsx";
import { tagColumns, tagFilters } from "../../parts/tags.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Badge, type Tone } from "../../ui/notice.tsx";
import { ImportButton } from "../imports/import-button.tsx";
import { Importer } from "../imports/importer.tsx";
import { SeatShortage } from "../items/items-tab.tsx";
import { MailTrouble } from "../mail/messages.tsx";
import { nameOf, useRound } from "../round/round-context.ts";
import { DetailFields, detailsIn, PersonDialog } from "./person-dialog.tsx";

const ANSWERED_BY = { self: "Answered", coordinator: "Entered for them", upload: "Uploaded" };

function statusOf({ withdrawn, answeredBy, needsReview }: Person): [Tone, string] {
  if (withdrawn) return ["bad", "Withdrawn"];
  if (!answeredBy) return ["plain", "No answer"];
  return needsReview ? ["warn", "List outdated"] : ["good", ANSWERED_BY[answeredBy]];
}

const FILTERS: Filter<Person>[] = [
  ["Everybody", () => true],
  ["No answer", ({ answeredAt, withdrawn }) => !answeredAt && !withdrawn],
  ["Answered", ({ answeredAt, withdrawn }) => answeredAt !== null && !withdrawn],
  ["List outdated", ({ needsReview, withdrawn }) => needsReview && !withdrawn],
  ["Exempt", ({ exempt }) => exempt],
  ["Withdrawn", ({ withdrawn }) => withdrawn],
];

const COLUMNS: Column<Person>[] = [
  {
    title: "Person",
    value: ({ name, id }) => `${name} ${id}`.trim(),
    cell: ({ name, id }) => <Named name={name} detail={id} />,
  },
  { title: "E-mail", look: "wide", value: ({ email }) => email },
  {
    title: "Status",
    value: (person) => statusOf(person)[1],
    cell: (person) => (
      <>
        <Badge tone={statusOf(person)[0]}>{statusOf(person)[1]}</Badge>{" "}
        {person.exempt && <Badge tone="info">Exempt</Badge>}
        <MailTrouble person={person.key} />
      </>
    ),
  },
];

const PRIORITY: Column<Person> = {
  title: "Priority",
  look: "number wide",
  value: ({ priority }) => priority ?? Number.MAX_VALUE,
  cell: ({ priority }) => priority,
};

const tagsOf = ({ tags }: Person) => tags;

export function PeopleTable() {
  const { people } = useRound();
  const [key, setKey] = useState<string>();
  const person = people.find((each) => each.key === key);
  const manage = actionColumn<Person>(nameOf, { Manage: (each) => setKey(each.key) });
  const priority = people.some(({ priority }) => priority !== null) ? [PRIORITY] : [];
  const columns = [COLUMNS[0], ...tagColumns(people, tagsOf), ...priority, ...COLUMNS.slice(1), manage];
  return (
    <>
      <Table name="people" rows={people} columns={columns} filters={[...FILTERS, ...tagFilters(people, tagsOf)]} />
      {person && <PersonDialog person={person} onClose={() => setKey(undefined)} />}
    </>
  );
}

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
