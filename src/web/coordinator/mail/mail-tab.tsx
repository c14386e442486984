import { useEffect, useState } from "preact/hooks";
import type { Mailing, MailingKind } from "../../../api/mail.ts";
import { countOf } from "../../../messages/words.ts";
import { Dialog } from "../../parts/dialog.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Await, Failure } from "../../ui/failure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { useRound } from "../round/round-context.ts";
import { ClassLinkPanel } from "./class-link.tsx";
import { MailButton } from "./composer.tsx";
import { KINDS } from "./kinds.ts";
import { MessageTable, useMessages } from "./messages.tsx";

const WHILE_SENDING = 2000;

const ABOUT = {
  on: "You see each message before it goes, and replies come to you.",
  demo: "This is a demo: it shows its mail here, and sends none.",
  off: "This server sends no e-mail, so you get the messages as a file for a mail merge in Word, Outlook or Gmail.",
};

function Kinds() {
  const { round, mail } = useRound();
  const fitting = (Object.keys(KINDS) as MailingKind[]).filter((kind) => KINDS[kind].fits(round));
  return (
    <Panel title="Write to people" about={ABOUT[mail.mode]}>
      {fitting.length === 0 && <p>There is nobody to write to yet.</p>}
      {fitting.map((kind) => (
        <div key={kind} class="row apart">
          <p>
            <strong>{KINDS[kind].title}</strong>
            <span class="remark small muted"> {KINDS[kind].about}</span>
          </p>
          <MailButton kind={kind} look="compact" />
        </div>
      ))}
    </Panel>
  );
}

function progressOf({ status, at, by, hoursBefore, counts }: Mailing, sent: string): string {
  if (status === "held") {
    const when = `${countOf(hoursBefore ?? 0, "hour")} before the deadline`;
    return at
      ? `Goes out on ${formatMoment(at)}, ${when}, if the round is open.`
      : `Goes out ${when}, once there is one.`;
  }
  const parts = {
    [sent]: counts.sent,
    waiting: counts.waiting,
    "not delivered": counts.refused,
    dropped: counts.dropped,
  };
  const tally = Object.entries(parts).flatMap(([words, count]) => (count > 0 ? `${count} ${words}` : []));
  return `${at && formatMoment(at)}, by ${by}: ${[...tally, ...(status === "cancelled" ? ["cancelled"] : [])].join(", ") || "to nobody"}.`;
}

function MailingDialog({ mailing: { number, kind }, onClose }: { mailing: Mailing; onClose: () => void }) {
  return (
    <Dialog title={`${KINDS[kind].title}: its messages`} onClose={onClose}>
      <Await loaded={useMessages(number)} isPart>
        {(messages) => <MessageTable name="messages" messages={messages} />}
      </Await>
    </Dialog>
  );
}

function Mailings() {
  const { mail, send, refresh } = useRound();
  const [shown, setShown] = useState<Mailing>();
  const cancelling = useAction();
  const deferred = mail.troubles.filter(({ status }) => status === "waiting").length;
  const isSending = mail.mailings.reduce((sum, { counts }) => sum + counts.waiting, 0) > deferred;
  useEffect(() => {
    const timer = isSending ? setInterval(refresh, WHILE_SENDING) : undefined;
    return () => clearInterval(timer);
  }, [isSending, refresh]);
  const cancel = ({ number }: Mailing) =>
    send("DELETE", `/mailings/${number}`).then(() => toast("Nothing more of it is sent."));
  return (
    <Panel title="Mailings">
      {isSending && mail.mode === "off" && (
        <Notice tone="warn">Messages are waiting, but mail is turned off on this server.</Notice>
      )}
      {mail.mailings.map((mailing) => {
        const { number, kind, status, counts } = mailing;
        const name = `mailing ${number}, ${KINDS[kind].title}`;
        return (
          <div key={number} class="row apart">
            <p>
              <strong>{KINDS[kind].title}</strong>
              <span class="remark small muted"> {progressOf(mailing, mail.mode === "demo" ? "shown" : "sent")}</span>
            </p>
            <div class="row">
              {(status === "held" || counts.waiting > 0) && (
                <Button
                  look="quiet compact"
                  label={`Cancel ${name}`}
                  onClick={() => cancelling.run(() => cancel(mailing))}
                >
                  Cancel
                </Button>
              )}
              {Object.values(counts).some(Boolean) && (
                <Button look="quiet compact" label={`Messages of ${name}`} onClick={() => setShown(mailing)}>
                  Messages
                </Button>
              )}
            </div>
          </div>
        );
      })}
      <Failure error={cancelling.error} />
      {shown && <MailingDialog mailing={shown} onClose={() => setShown(undefined)} />}
    </Panel>
  );
}

export function MailTab() {
  const { mailings, troubles } = useRound().mail;
  const { data: single = [] } = useMessages();
  return (
    <>
      <Kinds />
      {troubles.length > 0 && (
        <Panel title="Did not arrive" about="Correct a wrong address under People, then write to them again.">
          <MessageTable name="messages that did not arrive" messages={troubles} />
        </Panel>
      )}
      {mailings.length > 0 && <Mailings />}
      <ClassLinkPanel />
      {single.length > 0 && (
        <Panel title="Tests, and links that were asked for">
          <MessageTable name="single messages" messages={single} />
        </Panel>
      )}
    </>
  );
}
