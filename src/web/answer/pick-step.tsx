import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ParticipantView, ShownItem } from "../../api/participant.ts";
import { countOf } from "../../messages/words.ts";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Heading } from "../ui/heading.tsx";
import { Icon } from "../ui/icon.tsx";
import { closestFirst, search } from "../ui/matching.ts";
import { SearchBox } from "../ui/search.tsx";
import { Catalogue } from "./catalogue.tsx";
import { labelsOf, lengthProblem, type Pick, placesOf, rankingOf, withoutPick } from "./picks.ts";

/** With no more items than this, a search box would only be in the way. */
const FEW_ITEMS = 8;

function titleOf({ items, list: { fewest, most } }: ParticipantView): string {
  if (fewest < most) return "Pick the ones you would accept";
  if (most === 1) return "Pick your favourite";
  return most === items.length ? `Rank all ${most}` : `Pick your top ${most}`;
}

const namesOf = ({ id, label, aliases = [] }: ShownItem) => [label, id, ...aliases].join(" ");

interface PickStepProps {
  view: ParticipantView;
  picks: readonly Pick[];
  onChange: (picks: Pick[]) => void;
  onNext: () => void;
}

export function PickStep({ view, picks, onChange, onNext }: PickStepProps) {
  const { items, list, round } = view;
  const [query, setQuery] = useState("");
  const [onlyMine, setOnlyMine] = useState(false);
  const [hint, setHint] = useState<string>();
  const next = useRef<HTMLButtonElement>(null);
  const finder = useRef<HTMLDivElement>(null);
  const places = placesOf(rankingOf(picks));
  const offered = onlyMine ? items.filter(({ id }) => places.has(id)) : items;
  const matches = search(offered, query, (item) => `${namesOf(item)} ${item.description}`);
  const found = closestFirst(matches, query, namesOf);
  const problem = lengthProblem(picks, list);

  useEffect(() => {
    if (query) announce(`${countOf(found.length, "match", "matches")}.`);
  }, [query, found.length]);

  // The search box follows the reader down the list, but the first matches are back at its top.
  useLayoutEffect(() => {
    const list = finder.current?.nextElementSibling;
    if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
  }, [query, onlyMine]);

  function toggleOnlyMine() {
    setOnlyMine(!onlyMine);
    setQuery("");
  }

  function toggle(id: string, event: MouseEvent) {
    const index = picks.findIndex((pick) => pick.id === id);
    if (index < 0 && picks.length >= list.most) return setHint("Your list is full. Take one off first.");
    const changed = index < 0 ? [...picks, { id, tied: false }] : withoutPick(picks, index);
    setHint(undefined);
    onChange(changed);
    announce(`${labelsOf(items)(id)} is ${index < 0 ? `number ${changed.length} on` : "off"} your list.`);
    setOnlyMine(false);
    // A keyboard would otherwise have to pass every other item to get there.
    if (event.detail === 0 && changed.length === list.most) next.current?.focus();
  }

  return (
    <>
      <div class="stack tight">
        <Heading>{titleOf(view)}</Heading>
        <p class="muted">Start with your favourite. You can change the order on the next screen.</p>
      </div>
      {round.instructions && <p class="instructions as-typed">{round.instructions}</p>}
      {items.length > FEW_ITEMS && (
        <div ref={finder} class="finder">
          <SearchBox label={`Search all ${items.length}`} query={query} onQuery={setQuery} />
          <label class="tick small">
            <input type="checkbox" checked={onlyMine} onChange={toggleOnlyMine} />
            My picks
          </label>
          <Button look="skip" onClick={() => next.current?.focus()}>
            Skip past the list
          </Button>
        </div>
      )}
      {found.length > 0 ? (
        <Catalogue items={found} places={places} onToggle={toggle} />
      ) : (
        <p class="card muted">{query ? `Nothing matches “${query}”. Try fewer words.` : "Nothing here yet."}</p>
      )}
      <div class="action-bar">
        {hint && (
          <p class="hint" role="alert">
            {hint}
          </p>
        )}
        <strong>{list.fewest < list.most ? picks.length : `${picks.length} of ${list.most}`} picked</strong>
        <Button
          look={problem ? "" : "primary"}
          buttonRef={next}
          onClick={() => (problem ? setHint(problem) : onNext())}
        >
          Continue <Icon name="forward" />
        </Button>
      </div>
    </>
  );
}
