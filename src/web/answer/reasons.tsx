import type { Outcome } from "../../api/participant.ts";

/** Why somebody missed each item that they preferred. */
export function Reasons({ missed }: Pick<Outcome, "missed">) {
  return (
    <ol class="placed-list reasons">
      {missed.map(({ item, label, choice, reason }) => (
        <li key={item}>
          <span class="place">{choice}</span>
          <div class="stack tight">
            <strong>{label}</strong>
            {reason.split("\n").map((line) => (
              <p key={line} class="muted">
                {line}
              </p>
            ))}
          </div>
        </li>
      ))}
    </ol>
  );
}
