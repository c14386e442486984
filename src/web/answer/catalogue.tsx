import { useId, useState } from "preact/hooks";
import type { ShownItem } from "../../api/participant.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Badge } from "../ui/notice.tsx";
import { useWords } from "./words.ts";

/** A description longer than this, or of several lines, is folded. */
const SHORT_DESCRIPTION = 140;

interface EntryProps {
  item: ShownItem;
  place?: number;
  isNew: boolean;
  onToggle: (id: string, event: MouseEvent) => void;
}

function Entry({ item, place, isNew, onToggle }: EntryProps) {
  const { pick: words, grammar } = useWords();
  const [isOpen, setOpen] = useState(false);
  const about = useId();
  const isLong = item.description.length > SHORT_DESCRIPTION || item.description.includes("\n");
  return (
    <li>
      <button
        type="button"
        class="pick"
        aria-pressed={place !== undefined}
        aria-describedby={item.groups || isNew ? `${about}-by ${about}` : about}
        onClick={(event) => onToggle(item.id, event)}
      >
        <span class="place" aria-hidden="true">
          {place ?? <Icon name="plus" />}
        </span>
        <strong>{item.label}</strong>
      </button>
      {(item.groups || isNew) && (
        <p id={`${about}-by`} class="by small">
          {item.groups && (
            <>
              <Icon name="person" />
              <span class="unseen">{words.group}: </span>
              <span>{grammar.list(item.groups)}</span>
            </>
          )}
          {isNew && <Badge tone="info">{words.isNew}</Badge>}
        </p>
      )}
      <p id={about} class={`about small muted ${isLong && !isOpen ? "folded" : "as-typed"}`}>
        {place !== undefined && <span class="unseen">{words.numberOnList(place)} </span>}
        {item.description}
      </p>
      {isLong && (
        <Button look="quiet compact" onClick={() => setOpen(!isOpen)}>
          {isOpen ? words.showLess : words.readMore}
          <span class="unseen"> {words.about(item.label)}</span>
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
  added?: readonly string[];
  onToggle: EntryProps["onToggle"];
}

/** What is on offer. A press puts an item on the list, and another takes it off. */
export function Catalogue({ items, places, added = [], onToggle }: CatalogueProps) {
  const words = useWords().pick;
  return (
    <ul class="catalogue" aria-label={words.catalogue} onKeyDown={followArrows}>
      {items.map((item) => (
        <Entry
          key={item.id}
          item={item}
          place={places.get(item.id)}
          isNew={added.includes(item.id)}
          onToggle={onToggle}
        />
      ))}
    </ul>
  );
}
