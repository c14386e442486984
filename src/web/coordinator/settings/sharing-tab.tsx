import { useState } from "preact/hooks";
import type { Account } from "../../../api/accounts.ts";
import type { Round } from "../../../api/rounds.ts";
import { countOf } from "../../../messages/words.ts";
import { confirmFirst, FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Input } from "../../parts/form.tsx";
import { Named, Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Badge } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Invitations } from "../accounts/invitations.tsx";
import { call } from "../api.ts";
import { Download } from "../download.tsx";
import { useRound } from "../round/round-context.ts";
import { goTo, roundAddress } from "../route.ts";

function Deletion() {
  const { round, path, people } = useRound();
  const deleting = useAction();

  async function erase() {
    const lines = [
      `Its ${countOf(people.length, "person", "people")}, their answers, every draft and the log are erased.`,
      "Personal links stop working, so nobody can see their result any more.",
      "This cannot be undone.",
    ];
    await confirmFirst({
      title: `Delete “${round.title}” for good?`,
      lines,
      action: "Delete for good",
      isDestructive: true,
    });
    await call("DELETE", path);
    goTo("#/");
    toast("The round is deleted.");
  }

  return (
    <Panel title="Delete this round" about="Everything about it is erased. Download what you need to keep first.">
      <div class="row">
        {round.counts.answered > 0 && <Download path={`${path}/problem.json`}>The answers (JSON)</Download>}
        <Button look="danger" onClick={() => deleting.run(erase)}>
          Delete the round
        </Button>
      </div>
      <Failure error={deleting.error} />
    </Panel>
  );
}

function Copying() {
  const { round, path } = useRound();
  const [isNaming, setNaming] = useState(false);

  async function copy({ text }: Filled) {
    const { id } = await call<Round>("POST", `${path}/copy`, { title: text("title") });
    goTo(roundAddress(id, "items"));
    toast("This is the copy.");
  }
  return (
    <Panel
      title="Copy for next term"
      about="A new round with these items, limits, settings and file layouts. It has no people, answers or deadline, and a new seed."
    >
      <div>
        <Button icon="copy" onClick={() => setNaming(true)}>
          Copy the round
        </Button>
      </div>
      {isNaming && (
        <FormDialog title="Copy the round" action="Make the copy" onSubmit={copy} onClose={() => setNaming(false)}>
          <Input label="Title" name="title" initial={round.title} required />
        </FormDialog>
      )}
    </Panel>
  );
}

export function SharingTab({ account }: { account: Account }) {
  const { round, path, refresh } = useRound();
  const removing = useAction();
  const owns = round.coordinators.some(({ id, isOwner }) => isOwner && id === account.id);

  async function remove({ id, name }: Account) {
    const isSelf = id === account.id;
    const lines = ["It takes a new invitation to come back."];
    await confirmFirst({
      title: isSelf ? "Leave this round?" : `Remove ${name}?`,
      lines,
      action: isSelf ? "Leave it" : "Remove them",
      isDestructive: true,
    });
    await call("DELETE", `${path}/coordinators/${id}`);
    if (isSelf) goTo("#/");
    else await refresh();
  }

  return (
    <>
      <Panel title="Coordinators" about="They see every answer, and can do everything but delete the round.">
        <ul class="stack">
          {round.coordinators.map((each) => (
            <li key={each.id} class="row apart">
              <span>
                <Named name={each.name} detail={each.email} />
              </span>
              {each.isOwner && <Badge tone="plain">Owner</Badge>}
              {!each.isOwner && (owns || each.id === account.id) && (
                <Button look="compact" onClick={() => removing.run(() => remove(each))}>
                  {owns ? `Remove ${each.name}` : "Leave"}
                </Button>
              )}
            </li>
          ))}
        </ul>
        <Failure error={removing.error} />
        <Invitations round={round.id} />
      </Panel>
      <Copying />
      {owns && <Deletion />}
    </>
  );
}
