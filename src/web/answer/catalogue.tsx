import { useId, useState } from "preact/hooks";
import type { ShownItem } from "../../api/participant.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";

/** A description longer than this, or of several lines, is folded. */
const SHORT_DESCRIPTION = 140;

interface EntryProps {
  item: ShownItem;
  place?: number;
  onToggle: (id: string, event: MouseEvent) => void;
}

function Entry({ item, place, onToggle }: EntryProps) {
  const [isOpen, setOpen] = useState(false);
  const about = useId();
  const isLong = item.description.length > SHORT_DESCRIPTION || item.description.includes("\n");
  return (
    <li>
      <button
        type="button"
        class="pick"
        aria-pressed={place !== undefined}
        aria-describedby={about}
        onClick={(event) => onToggle(item.id, event)}
      >
        <span class="place" aria-hidden="true">
          {place ?? <Icon name="plus" />}
        </span>
        <strong>{item.label}</strong>
      </button>
      <p id={about} class={`about small muted ${isLong && !isOpen ? "folded" : "as-typed"}`}>
        {place !== undefined && <span class="unseen">Number {place} on your list. </span>}
        {item.description}
      </p>
      {isLong && (
        <Button look="quiet compact" onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Show less" : "Read more"}
          <span class="unseen"> about {item.label}</span>
        </Button>
      )}
    </li>
  );
}

function followArrows(event: KeyboardEvent) {
  const entry = (event.target as Element).closest("li");
  const next = {
    ArrowDown: entry?.nextElementSibling,
    ArrowUp: entry?.previousElementSibling,
    Home: entry?.parentElement?.firstElementChild,
    End: entry?.parentElement?.lastElementChild,
  }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector("button")?.focus();
}

interface CatalogueProps {
  items: readonly ShownItem[];
  places: ReadonlyMap<string, number>;
  onToggle: EntryProps["onToggle"];
}

/** What is on offer. A press puts an item on the list, and another takes it off. */
export function Catalogue({ items, places, onToggle }: CatalogueProps) {
  return (
    <ul class="catalogue" aria-label="What you can choose" onKeyDown={followArrows}>
      {items.map((item) => (
        <Entry key={item.id} item={item} place={places.get(item.id)} onToggle={onToggle} />
      ))}
    </ul>
  );
}
