import { useLayoutEffect, useRef } from "preact/hooks";
import { placesOf } from "../../round/answers/question-order.ts";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { dragRow } from "./drag.ts";
import { movePick, type Pick, rankingOf } from "./picks.ts";
import { useWords } from "./words.ts";

interface OrderListProps {
  picks: readonly Pick[];
  labelOf: (id: string) => string;
  mayTie: boolean;
  onChange: (picks: Pick[]) => void;
}

/** A list that is put in order by dragging, by its arrow buttons, or by the arrow, Home and End keys on those. */
export function OrderList({ picks, labelOf, mayTie, onChange }: OrderListProps) {
  const words = useWords().order;
  const places = placesOf(rankingOf(picks));
  const focused = useRef<Element | null>(null);

  // Browsers drop the focus from an element that is moved.
  useLayoutEffect(() => {
    if (focused.current instanceof HTMLButtonElement) {
      focused.current.focus({ preventScroll: true });
      focused.current.closest("li")?.scrollIntoView({ block: "nearest" });
    }
    focused.current = null;
  }, [picks]);

  function move(from: number, to: number) {
    if (to === from || to < 0 || to >= picks.length) return;
    focused.current = document.activeElement;
    onChange(movePick(picks, from, to));
    announce(words.moved(labelOf(picks[from].id), to + 1, picks.length));
  }

  function onKey(event: KeyboardEvent, index: number) {
    const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: picks.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    move(index, to);
  }

  function onPress(event: PointerEvent, index: number) {
    const target = event.target as Element;
    // A finger anywhere but on the grip scrolls the page.
    const grabs = event.pointerType === "mouse" ? !target.closest("button, label") : target.closest(".grip");
    if (grabs) dragRow(event, event.currentTarget as HTMLElement, (to) => move(index, to));
  }

  return (
    <ol class="order" aria-label={words.list}>
      {picks.map(({ id, tied }, index) => (
        <li key={id} onPointerDown={(event) => onPress(event, index)} onKeyDown={(event) => onKey(event, index)}>
          <span class="grip">
            <Icon name="grip" />
            <span class="place">{places.get(id)}</span>
          </span>
          <div class="stack tight">
            <strong>{labelOf(id)}</strong>
            {mayTie && index > 0 && (
              <label class="tick small muted">
                <input
                  type="checkbox"
                  checked={tied}
                  onChange={() => onChange(picks.map((pick) => (pick.id === id ? { id, tied: !tied } : pick)))}
                />
                <span>
                  <span class="unseen">{labelOf(id)}: </span>
                  {words.tie}
                </span>
              </label>
            )}
          </div>
          {([-1, 1] as const).map((step) => (
            <Button
              key={step}
              look="quiet square"
              icon={step < 0 ? "up" : "down"}
              label={(step < 0 ? words.up : words.down)(labelOf(id))}
              off={!picks[index + step]}
              onClick={() => move(index, index + step)}
            />
          ))}
        </li>
      ))}
    </ol>
  );
}
