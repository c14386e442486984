import type { ComponentChildren } from "preact";
import type { ShownMessage } from "../../../api/mail.ts";

/** A message as its recipient would see it. */
export function MessageView({ message, children }: { message: ShownMessage; children?: ComponentChildren }) {
  const { to, subject, text } = message;
  const address = to.address || "no address";
  return (
    <section class="letter stack tight" aria-label="The message">
      <div class="row apart">
        <p class="small muted">To: {to.name && to.name !== to.address ? `${to.name} (${address})` : address}</p>
        {children}
      </div>
      <strong>{subject}</strong>
      <p class="as-typed">{text}</p>
    </section>
  );
}
