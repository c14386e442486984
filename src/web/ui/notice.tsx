import type { ComponentChildren } from "preact";
import { Heading } from "./heading.tsx";
import { Icon, type IconName } from "./icon.tsx";

export type Tone = "plain" | "good" | "info" | "warn" | "bad";

interface Toned {
  tone: Tone;
  children?: ComponentChildren;
}

const ICONS: Record<Tone, IconName> = { plain: "info", good: "check", info: "info", warn: "warning", bad: "warning" };

export function Notice({ tone, title, children }: Toned & { title?: string }) {
  return (
    <div class="notice" data-tone={tone} role={tone === "bad" ? "alert" : undefined}>
      <Icon name={ICONS[tone]} />
      <div class="stack tight">
        {title && <strong>{title}</strong>}
        {children}
      </div>
    </div>
  );
}

export function Badge({ tone, children }: Toned) {
  return (
    <span class="badge" data-tone={tone}>
      {children}
    </span>
  );
}

interface HeroProps extends Toned {
  icon: IconName;
  title: string;
  /** Whether it is one part of a screen, such as an empty list, and not the screen's own heading. */
  isPart?: boolean;
}

/** One message that fills a card: an outcome, an empty list or a dead end. */
export function Hero({ tone, icon, title, isPart, children }: HeroProps) {
  return (
    <section class="card stack hero" data-tone={tone}>
      <span class="emblem">
        <Icon name={icon} />
      </span>
      {isPart ? <h2>{title}</h2> : <Heading key={title}>{title}</Heading>}
      {children}
    </section>
  );
}

export function Loading({ children = "Loading…" }: { children?: ComponentChildren }) {
  return (
    <p class="loading" role="status">
      {children}
    </p>
  );
}

/** A first line that ends in a colon introduces the others. */
export function Bullets({ lines }: { lines: readonly string[] }) {
  const hasLead = lines.length > 1 && lines[0].endsWith(":");
  return (
    <>
      {hasLead && <p>{lines[0]}</p>}
      <ul class="bullets">
        {lines.slice(hasLead ? 1 : 0).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </>
  );
}
