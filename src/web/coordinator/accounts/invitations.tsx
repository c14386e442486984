import { useState } from "preact/hooks";
import type { Invitation, IssuedInvitation } from "../../../api/accounts.ts";
import { CopyLink, LocalLinksWarning } from "../../parts/layout.tsx";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { useLoad } from "../../ui/use-load.ts";
import { call, get } from "../api.ts";

/** Invitations to share a round or, without one, only to have an account. */
export function Invitations({ round }: { round?: string }) {
  const unused = useLoad(() => get<Invitation[]>("invitations"), []);
  const [issued, setIssued] = useState<IssuedInvitation>();
  const action = useAction();
  const shown = (unused.data ?? []).filter((invitation) => invitation.round === (round ?? null));

  const invite = () =>
    action.run(async () => {
      setIssued(await call<IssuedInvitation>("POST", "invitations", { round }));
      await unused.reload();
    });

  const revoke = (id: string) =>
    action.run(async () => {
      await call("DELETE", `invitations/${id}`);
      if (issued?.id === id) setIssued(undefined);
      await unused.reload();
    });

  return (
    <>
      <div>
        <Button icon="plus" off={action.busy} onClick={invite}>
          Make an invitation link
        </Button>
      </div>
      <Failure error={action.error ?? unused.error} />
      {issued && (
        <CopyLink
          label="Invitation link"
          link={issued.link}
          hint="Send it to one colleague. It is shown only now, and works once."
        />
      )}
      {issued?.linkIsLocal && <LocalLinksWarning />}
      {shown.map(({ id, expiresAt }) => (
        <div key={id} class="row apart small">
          <span class="muted">Unused invitation, good until {formatMoment(expiresAt)}</span>
          <Button look="quiet compact" onClick={() => revoke(id)}>
            Take it back
          </Button>
        </div>
      ))}
    </>
  );
}
