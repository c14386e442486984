import { type ComponentChildren, render } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../ui/button.tsx";
import { issueLines } from "../ui/failure.tsx";
import { hasCode } from "../ui/http.ts";
import { Bullets } from "../ui/notice.tsx";
import { Declined } from "../ui/use-action.ts";
import { Form, type FormProps } from "./form.tsx";

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** Open for as long as it is on the page. */
export function Dialog({ title, onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it, and not just removing it, hands the focus back to what opened it.
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class="card"
      aria-labelledby={heading}
      onClose={() => dialog.current?.isConnected && onClose()}
    >
      <div class="stack">
        <h2 id={heading}>{title}</h2>
        {children}
      </div>
      <Button look="quiet square dismiss" icon="close" label="Close" onClick={onClose} />
    </dialog>
  );
}

/** A form that closes once it has been sent without error. */
export function FormDialog({ title, onClose, onSubmit, ...form }: Omit<DialogProps, "children"> & FormProps) {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form {...form} onSubmit={(filled) => onSubmit(filled).then(onClose)} />
    </Dialog>
  );
}

interface Confirmation {
  title: string;
  lines: readonly string[];
  /** The words on the button that goes ahead. */
  action: string;
  isDestructive?: boolean;
}

/** Resolves if the user goes ahead, and otherwise rejects with `Declined`. */
export function confirmFirst({ title, lines, action, isDestructive }: Confirmation): Promise<void> {
  const host = document.body.appendChild(document.createElement("div"));
  return new Promise<void>((goAhead, reject) => {
    const decline = () => reject(new Declined());
    render(
      <Dialog title={title} onClose={decline}>
        {lines.length > 1 ? <Bullets lines={lines} /> : <p>{lines[0]}</p>}
        <div class="row">
          <Button onClick={decline}>Cancel</Button>
          <Button look={isDestructive ? "danger" : "primary"} onClick={() => goAhead()}>
            {action}
          </Button>
        </div>
      </Dialog>,
      host,
    );
  }).finally(() => {
    render(null, host);
    host.remove();
  });
}

/** Sends a request, and sends it again confirmed if the server names consequences and the user accepts them. */
export async function withConsequences<Reply>(send: (confirm: boolean) => Promise<Reply>): Promise<Reply> {
  try {
    return await send(false);
  } catch (error) {
    if (!hasCode(error, "needs-confirmation")) throw error;
    const lines = error.issues.length > 0 ? issueLines(error.issues) : [error.message];
    await confirmFirst({ title: "Before you go on", lines, action: "Go ahead" });
    return send(true);
  }
}
