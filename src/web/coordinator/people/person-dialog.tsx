import { useState } from "preact/hooks";
import type { Person, PersonInput } from "../../../api/rounds.ts";
import { isSameData } from "../../../base/same-data.ts";
import { confirmFirst, Dialog } from "../../parts/dialog.tsx";
import { type Filled, Form, Input, Tick } from "../../parts/form.tsx";
import { CopyLink } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { nameOf, useRound } from "../round/round-context.ts";
import { roundAddress } from "../route.ts";
import { MergeDialog } from "./merge-dialog.tsx";

export function DetailFields({ person }: { person?: Person }) {
  return (
    <>
      <Input
        label="Id"
        name="id"
        initial={person?.id}
        hint={
          person
            ? "If you correct it, their link, answer and place stay theirs."
            : "A student number, a username or an address: anything that is theirs alone."
        }
        autocomplete="off"
        required
      />
      <div class="columns">
        <Input label="Name" name="name" initial={person?.name} autocomplete="off" />
        <Input label="E-mail address" name="email" initial={person?.email} inputMode="email" autocomplete="off" />
      </div>
      <div class="columns">
        <Input
          label="Tags"
          name="tags"
          initial={person?.tags.join("; ")}
          hint="A programme, say. Part several by ;"
          autocomplete="off"
        />
        <Input
          label="Priority"
          name="priority"
          initial={person?.priority ?? ""}
          hint="1 comes first, and blank last."
          type="number"
          min={0}
          step="any"
        />
      </div>
    </>
  );
}

export function detailsIn({ text, number }: Filled): PersonInput {
  const tags = text("tags")
    .split(";")
    .map((tag) => tag.trim())
    .filter(Boolean);
  return { id: text("id"), name: text("name"), email: text("email"), tags, priority: number("priority") ?? null };
}

export function PersonDialog({ person, onClose }: { person: Person; onClose: () => void }) {
  const { round, people, send } = useRound();
  const [opened] = useState(person);
  const [isMerging, setMerging] = useState(false);
  const action = useAction();
  const path = `/people/${person.key}`;
  const name = nameOf(person);

  function finish(news: string) {
    onClose();
    toast(news);
  }

  /** Only what was changed here, so that a colleague's change to another field stays. */
  async function save(filled: Filled) {
    const details = Object.entries({ ...detailsIn(filled), exempt: filled.ticked("exempt") });
    const changed = details.filter(([field, value]) => !isSameData(value, opened[field as keyof Person]));
    await send("PATCH", path, Object.fromEntries(changed));
    finish("The details are saved.");
  }

  async function replaceLink() {
    const lines = [
      "The old link stops working at once. Their answer stays, and you will need to send them the new one.",
    ];
    await confirmFirst({ title: `Replace the link of ${name}?`, lines, action: "Replace it" });
    await send("POST", `${path}/link`);
  }

  async function toggleWithdrawn() {
    await send("PATCH", path, { withdrawn: !person.withdrawn });
    finish(`${name} is ${person.withdrawn ? "taking part again" : "withdrawn"}.`);
  }

  async function erase() {
    const lines = [
      "Their name, link and answer are erased, also from earlier drafts and the log. This cannot be undone.",
      "To take them out of the round but keep the record, withdraw them instead.",
    ];
    await confirmFirst({ title: `Delete ${name} for good?`, lines, action: "Delete for good", isDestructive: true });
    await send("DELETE", path);
    finish(`${name} is deleted.`);
  }

  if (isMerging) return <MergeDialog person={person} onClose={onClose} />;
  return (
    <Dialog title={name} onClose={onClose}>
      <p class="muted">
        {person.name && `${person.id} · `}
        {person.answeredAt ? `Answered ${formatMoment(person.answeredAt)}` : "No answer yet"}
        {person.withdrawn && " · Withdrawn"}
      </p>
      {person.needsReview && (
        <Notice tone="warn">
          What is on offer changed after they answered. Their list still counts, but they may want to look at it again.
        </Notice>
      )}
      <CopyLink
        label="Personal link"
        link={person.link}
        hint={round.linksAreLocal ? "It opens only on this computer." : "Whoever has it can answer as them."}
      />
      <div class="row">
        {!person.withdrawn && (
          <a class="button compact" href={`${roundAddress(round.id, "people")}/${person.key}`}>
            {person.answeredAt ? "See or change their answer" : "Answer for them"}
          </a>
        )}
        <Button look="compact" onClick={() => action.run(replaceLink)}>
          Replace the link
        </Button>
        <Button look="compact" onClick={() => action.run(toggleWithdrawn)}>
          {person.withdrawn ? "Take them back" : "Withdraw"}
        </Button>
        {people.length > 1 && (
          <Button look="compact" onClick={() => setMerging(true)}>
            Merge…
          </Button>
        )}
        <Button look="compact danger" onClick={() => action.run(erase)}>
          Delete
        </Button>
      </div>
      <Failure error={action.error} />
      <hr />
      <Form action="Save the details" onSubmit={save}>
        <DetailFields person={opened} />
        <Tick
          label="Exempt from the list length"
          name="exempt"
          initial={opened.exempt}
          hint="They may list as few as they like, with ties. A short list is an advantage, so keep this for real need."
        />
      </Form>
    </Dialog>
  );
}
