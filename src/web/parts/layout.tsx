import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Field } from "./form.tsx";

interface PanelProps {
  title: string;
  /** A line under the title. */
  about?: ComponentChildren;
  /** Buttons beside the title. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function Panel({ title, about, actions, children }: PanelProps) {
  return (
    <section class="card stack">
      <div class="panel-head">
        <div class="stack tight">
          <h2>{title}</h2>
          {about && <p class="muted">{about}</p>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Stats({ figures }: { figures: readonly (readonly [words: string, figure: string | number])[] }) {
  return (
    <dl class="stats">
      {figures.map(([words, figure]) => (
        <div key={words}>
          <dt class="small muted">{words}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

export function CopyLink({ label, link, hint }: { label: string; link: string; hint?: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
    } catch {
      // Pages served over plain HTTP have no clipboard object.
      if (!document.execCommand("copy")) return;
    }
    setCopied(link);
    announce("Copied.");
  }
  return (
    <Field label={label} name="link" hint={hint}>
      {(wiring) => (
        <div class="joined">
          <input {...wiring} ref={field} readOnly value={link} />
          <Button icon={copied === link ? "check" : "copy"} onClick={copy}>
            {copied === link ? "Copied" : "Copy"}
          </Button>
        </div>
      )}
    </Field>
  );
}

/** A name, with smaller words under it unless they would only repeat it. */
export function Named({ name, detail }: { name?: string | null; detail?: string }) {
  return (
    <>
      <span class="name">{name || detail}</span>
      {name && detail && name !== detail && <span class="detail small muted"> {detail}</span>}
    </>
  );
}

export function LocalLinksWarning() {
  return (
    <Notice tone="warn" title="These links open only on this computer">
      <p>
        That is fine for trying things out. Before you send any, have keener put on a server that others can reach, and
        started with <code>--public-url</code>. Then get the links again.
      </p>
    </Notice>
  );
}
