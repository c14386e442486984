import { useState } from "preact/hooks";
import type { Person, Round } from "../../../api/rounds.ts";
import { awaitsAnswer } from "../../../round/second-round.ts";
import { Named } from "../../parts/layout.tsx";
import { actionColumn, type Column, type Filter, Table } from "../../parts/table.tsx";
import { tagColumns, tagFilters } from "../../parts/tags.tsx";
import { Badge, type Tone } from "../../ui/notice.tsx";
import { MailTrouble } from "../mail/messages.tsx";
import { nameOf, useRound } from "../round/round-context.ts";
import { PersonDialog } from "./person-dialog.tsx";

const ANSWERED_BY = { self: "Answered", coordinator: "Entered for them", upload: "Uploaded" };

/** In a second round, an answer from the first is none, and those who have a place need give none. */
function statusTest(round: Round): (person: Person) => [Tone, string] {
  const awaits = awaitsAnswer(round);
  const seated = new Set(round.secondRound?.kept.map(({ person }) => person));
  return (person) => {
    const { id, withdrawn, answeredBy, needsReview } = person;
    if (withdrawn) return ["bad", "Withdrawn"];
    if (seated.has(id)) return ["info", "Has a place"];
    if (!answeredBy || awaits(person)) return ["plain", "No answer"];
    return needsReview ? ["warn", "List outdated"] : ["good", ANSWERED_BY[answeredBy]];
  };
}

type StatusOf = ReturnType<typeof statusTest>;

function filtersBy(statusOf: StatusOf): Filter<Person>[] {
  const having = (words: string): Filter<Person> => [words, (person) => statusOf(person)[1] === words];
  return [
    ["Everybody", () => true],
    having("No answer"),
    ["Answered", (person) => ["good", "warn"].includes(statusOf(person)[0])],
    having("List outdated"),
    ["Exempt", ({ exempt }) => exempt],
    having("Withdrawn"),
  ];
}

function statusColumn(statusOf: StatusOf): Column<Person> {
  return {
    title: "Status",
    value: (person) => statusOf(person)[1],
    cell: (person) => (
      <>
        <Badge tone={statusOf(person)[0]}>{statusOf(person)[1]}</Badge>{" "}
        {person.exempt && <Badge tone="info">Exempt</Badge>}
        <MailTrouble person={person.key} />
      </>
    ),
  };
}

const NAME: Column<Person> = {
  title: "Person",
  value: ({ name, id }) => `${name} ${id}`.trim(),
  cell: ({ name, id }) => <Named name={name} detail={id} />,
};

const ADDRESS: Column<Person> = { title: "E-mail", look: "wide", value: ({ email }) => email };

const PRIORITY: Column<Person> = {
  title: "Priority",
  look: "number wide",
  value: ({ priority }) => priority ?? Number.MAX_VALUE,
  cell: ({ priority }) => priority,
};

const tagsOf = ({ tags }: Person) => tags;

export function PeopleTable() {
  const { people, round } = useRound();
  const statusOf = statusTest(round);
  const [key, setKey] = useState<string>();
  const person = people.find((each) => each.key === key);
  const manage = actionColumn<Person>(nameOf, { Manage: (each) => setKey(each.key) });
  const priority = people.some(({ priority }) => priority !== null) ? [PRIORITY] : [];
  const columns = [NAME, ...tagColumns(people, tagsOf), ...priority, ADDRESS, statusColumn(statusOf), manage];
  return (
    <>
      <Table
        name="people"
        rows={people}
        columns={columns}
        filters={[...filtersBy(statusOf), ...tagFilters(people, tagsOf)]}
      />
      {person && <PersonDialog person={person} onClose={() => setKey(undefined)} />}
    </>
  );
}
