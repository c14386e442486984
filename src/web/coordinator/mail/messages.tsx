import { useState } from "preact/hooks";
import type { MailMessage, ShownMessage } from "../../../api/mail.ts";
import { Dialog } from "../../parts/dialog.tsx";
import { Named } from "../../parts/layout.tsx";
import { actionColumn, type Column, Table } from "../../parts/table.tsx";
import { Await } from "../../ui/failure.tsx";
import { Badge } from "../../ui/notice.tsx";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { MailButton } from "./composer.tsx";
import { STATUSES, titleOfKind } from "./kinds.ts";
import { MessageView } from "./message-view.tsx";

const REFRESH_SECONDS = 3;

function Status({ message: { status, cause } }: { message: MailMessage }) {
  const isDemo = useRound().mail.mode === "demo";
  const [tone, words] = STATUSES[status];
  return (
    <>
      <Badge tone={cause && status === "waiting" ? "warn" : tone}>
        {isDemo && status === "sent" ? "Shown only" : words}
      </Badge>
      {cause && <span class="remark small muted"> {cause.message}</span>}
    </>
  );
}

/** Why the latest message to this person has not arrived, if it has not. */
export function MailTrouble({ person }: { person: string }) {
  const trouble = useRound().mail.troubles.find((each) => each.person === person);
  if (!trouble) return null;
  return (
    <span class="remark small">
      <Badge tone={trouble.status === "refused" ? "bad" : "warn"}>
        {trouble.status === "refused" ? "Mail not delivered" : "Mail delayed"}
      </Badge>{" "}
      {trouble.cause?.message}
    </span>
  );
}

function MessageDialog({
  message: { id, kind, person, name },
  onClose,
}: {
  message: MailMessage;
  onClose: () => void;
}) {
  const { path } = useRound();
  const loaded = useLoad(() => get<ShownMessage>(`${path}/messages/${id}`), [id]);
  return (
    <Dialog title={titleOfKind(kind)} onClose={onClose}>
      <Await loaded={loaded} isPart>
        {(shown) => <MessageView message={shown} />}
      </Await>
      <p class="small muted">keener keeps no copy. This is the message as it would be written now.</p>
      {kind !== "test" && kind !== "link" && (
        <div>
          <MailButton kind={kind} only={[person ?? name]} words="Write it to them again" />
        </div>
      )}
    </Dialog>
  );
}

const COLUMNS: Column<MailMessage>[] = [
  {
    title: "To",
    value: ({ name, address }) => `${name} ${address}`,
    cell: ({ name, address }) => <Named name={name} detail={address} />,
  },
  { title: "Message", look: "wide", value: ({ kind }) => titleOfKind(kind) },
  { title: "Status", value: ({ status }) => STATUSES[status][1], cell: (message) => <Status message={message} /> },
];

export function MessageTable({ name, messages }: { name: string; messages: readonly MailMessage[] }) {
  const [shown, setShown] = useState<MailMessage>();
  const read = actionColumn<MailMessage>((message) => `the message to ${message.name || message.address}`, {
    Read: setShown,
  });
  return (
    <>
      <Table name={name} rows={messages} columns={[...COLUMNS, read]} pageSize={10} />
      {shown && <MessageDialog message={shown} onClose={() => setShown(undefined)} />}
    </>
  );
}

/** Those of one mailing, or else the tests and the links that were asked for. */
export function useMessages(mailing?: number) {
  const { path } = useRound();
  return useLoad(
    () => get<MailMessage[]>(`${path}/messages${mailing ? `?mailing=${mailing}` : ""}`),
    [path, mailing],
    REFRESH_SECONDS,
  );
}
