import type { Figures } from "../../api/runs.ts";
import { sum } from "../../base/integers.ts";
import { ordinal } from "../../messages/words.ts";
import { Legend } from "../parts/legend.tsx";

/** Everybody who answered, by the choice that they got. */
export function bandsOf({ choices, placed, unplaced }: Figures): [shade: string, words: string, count: number][] {
  const top = [0, 1, 2].map((index) => choices[index] ?? 0);
  return [
    ...top.map((count, index): [string, string, number] => [`${index + 1}`, `${ordinal(index + 1)} choice`, count]),
    ["later", "Lower", placed - sum(top)],
    ["none", "No place", unplaced],
  ];
}

export function Bar({ figures }: { figures: Figures }) {
  const bands = bandsOf(figures).filter(([, , count]) => count > 0);
  const words = bands.map(([, name, count]) => `${name}: ${count}`).join(", ");
  return (
    <div class="bands" role="img" aria-label={words} title={words}>
      {bands.map(([shade, , count]) => (
        <span key={shade} class={`shade-${shade}`} style={{ flexGrow: count }} />
      ))}
    </div>
  );
}

export function ChoicesChart({ figures }: { figures: Figures }) {
  const bands = bandsOf(figures).filter(([, , count]) => count > 0);
  return (
    <div class="stack tight">
      <Bar figures={figures} />
      <Legend shades={bands.map(([shade, words, count]) => [shade, `${words}: ${count}`])} />
    </div>
  );
}
