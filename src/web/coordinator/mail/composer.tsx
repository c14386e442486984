import { useEffect, useState } from "preact/hooks";
import type { Letter, MailingInput, MailingKind, MailingPreview } from "../../../api/mail.ts";
import { LANGUAGE_NAMES } from "../../../messages/languages.ts";
import { countOf, listOf } from "../../../messages/words.ts";
import { confirmFirst, Dialog } from "../../parts/dialog.tsx";
import { Field, type Filled, Form, Input, readForm, Tick } from "../../parts/form.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Await, Failure } from "../../ui/failure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useLoad } from "../../ui/use-load.ts";
import { call, downloadReply } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { KINDS } from "./kinds.ts";
import { MessageView } from "./message-view.tsx";

const TYPING_PAUSE = 300;

interface ComposerProps {
  kind: MailingKind;
  only?: string[];
  onClose: () => void;
}

/** Edited texts, by round and kind, so that closing the dialog to correct an address loses nothing. */
const edited = new Map<string, Partial<Letter>>();

function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

function Wording({ first, initial }: { first: MailingPreview; initial: Letter }) {
  const { language } = useRound().round;
  const names = listOf(first.placeholders.map((name) => `{${name}}`));
  const hint = `${names} are filled in for each. keener’s own words are in ${LANGUAGE_NAMES[language ?? "en"]}, by the round’s settings.`;
  return (
    <>
      <Input label="Subject" name="subject" initial={initial.subject} required />
      <Field label="Text" name="text" hint={hint}>
        {(wiring) => <textarea {...wiring} rows={14} defaultValue={initial.text} required />}
      </Field>
    </>
  );
}

function Editor({ kind, only, first, onClose }: ComposerProps & { first: MailingPreview }) {
  const { path, round, mail, send } = useRound();
  const memory = `${round.id} ${kind}`;
  const [initial] = useState({ ...first.template, ...edited.get(memory) });
  const offersOnlyNew = !only && first.sentBefore > 0 && kind !== "reminder" && kind !== "change";
  const [input, setInput] = useState<MailingInput>({ kind, only, onlyNew: offersOnlyNew, ...edited.get(memory) });
  const [isHeld, setHeld] = useState(false);
  const [sample, setSample] = useState(0);
  const previewOf = (wanted: MailingInput) =>
    call<MailingPreview>("POST", `${path}/mailings/preview`, { ...wanted, sample });
  const settled = useSettled(input);
  const preview = useLoad(() => previewOf(settled), [settled, sample]);
  const { count, recipients, warnings, sample: message } = preview.data ?? first;
  const aside = useAction();
  const canSend = mail.mode !== "off";

  /** Words that were left alone stay keener's own, and so follow the round's deadline and language. */
  function follow({ text, ticked }: Filled) {
    const own = (part: keyof Letter) => (text(part) === first.template[part] ? undefined : text(part) || undefined);
    const wording = JSON.parse(JSON.stringify({ subject: own("subject"), text: own("text") }));
    edited.set(memory, wording);
    setInput({ kind, only, onlyNew: ticked("onlyNew"), ...wording });
    setHeld(ticked("isHeld"));
  }

  async function sendAll({ number }: Filled) {
    const hoursBefore = isHeld ? number("hours") : undefined;
    const now = await previewOf(input);
    if (hoursBefore === undefined) {
      if (now.count === 0) throw new Error("There is nobody to send this to.");
      const extent =
        mail.mode === "demo" ? "This is a demo, so they are only shown here." : "They cannot be taken back.";
      const lines = [extent, ...now.warnings.map((warning) => warning.message)];
      await confirmFirst({ title: `Send ${countOf(now.count, "message")}?`, lines, action: "Send now" });
    }
    await send("POST", "/mailings", { ...input, hoursBefore, confirm: true, count: now.count }).finally(preview.reload);
    const fate = mail.mode === "demo" ? "shown under Mail" : "on the way";
    toast(isHeld ? "The reminder is set." : `${countOf(now.count, "message is", "messages are")} ${fate}.`);
    onClose();
  }

  const test = () =>
    send("POST", "/mailings/test", { ...input, sample }).then(() => toast("A test is on its way to you."));
  const file = (format: string) => downloadReply(`${path}/mailings/merge.${format}`, input);
  const other = (words: string, task: () => Promise<unknown>) => (
    <Button look="quiet" off={aside.busy} onClick={() => aside.run(task)}>
      {words}
    </Button>
  );
  return (
    <div onInput={({ target }) => follow(readForm((target as HTMLInputElement).form as HTMLFormElement))}>
      <Form
        action={
          !canSend ? "Download for a mail merge" : isHeld ? "Set the reminder" : `Send ${countOf(count, "message")}`
        }
        onSubmit={canSend ? sendAll : () => file("xlsx")}
        beside={
          <div class="row">
            {canSend && other("Send me a test", test)}
            {canSend ? other("Mail-merge file", () => file("xlsx")) : other("As CSV", () => file("csv"))}
          </div>
        }
      >
        <div class="columns">
          <div class="stack">
            <Wording first={first} initial={initial} />
            {offersOnlyNew && (
              <Tick label={`Leave out the ${first.sentBefore} who have been sent this`} name="onlyNew" initial />
            )}
            {kind === "reminder" && canSend && !only && round.deadline && (
              <Tick label="Send it later" name="isHeld" hint="To those who have not answered by then." />
            )}
            {isHeld && (
              <Input label="Hours before the deadline" name="hours" type="number" min={1} initial={24} required />
            )}
          </div>
          <div class="stack">
            {message ? (
              <MessageView message={message}>
                {recipients > 1 && (
                  <Button look="quiet compact" onClick={() => setSample(sample + 1)}>
                    Next recipient
                  </Button>
                )}
              </MessageView>
            ) : (
              <p class="muted">There is nobody to send this to at present.</p>
            )}
            {warnings.length > 0 && (
              <Notice tone="warn">
                {warnings.map((warning) => (
                  <p key={warning.message}>{warning.message}</p>
                ))}
              </Notice>
            )}
          </div>
        </div>
        <Failure error={aside.error ?? preview.error} />
      </Form>
    </div>
  );
}

function Composer(props: ComposerProps) {
  const { kind, only, onClose } = props;
  const { path } = useRound();
  const loaded = useLoad(() => call<MailingPreview>("POST", `${path}/mailings/preview`, { kind, only }), []);
  return (
    <Dialog title={KINDS[kind].title} onClose={onClose}>
      <div class="composer">
        <Await loaded={loaded} isPart>
          {(first) => <Editor {...props} first={first} />}
        </Await>
      </div>
    </Dialog>
  );
}

interface MailButtonProps extends Omit<ComposerProps, "onClose"> {
  look?: string;
  words?: string;
  label?: string;
}

export function MailButton({ look, words, label, ...which }: MailButtonProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look={look} label={label} onClick={() => setOpen(true)}>
        {words ?? KINDS[which.kind].action}
      </Button>
      {isOpen && <Composer {...which} onClose={() => setOpen(false)} />}
    </>
  );
}
