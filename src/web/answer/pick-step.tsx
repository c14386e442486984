import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ParticipantView, ShownItem } from "../../api/participant.ts";
import type { PageWords } from "../../messages/pages/en.ts";
import { placesOf } from "../../round/answers/question-order.ts";
import { announce } from "../ui/announce.ts";
import { Button } from "../ui/button.tsx";
import { Heading } from "../ui/heading.tsx";
import { Icon } from "../ui/icon.tsx";
import { closestFirst, search } from "../ui/matching.ts";
import { oncePerTap } from "../ui/once-per-tap.ts";
import { SearchBox } from "../ui/search.tsx";
import { Catalogue } from "./catalogue.tsx";
import { labelsOf, listProblem, type Pick, rankingOf, withoutPick } from "./picks.ts";
import { useWords } from "./words.ts";

/** With no more items than this, a search box would only be in the way. */
const FEW_ITEMS = 8;

function titleOf({ items, list: { fewest, most } }: ParticipantView, words: PageWords["pick"]): string {
  if (fewest < most) return words.any;
  if (most === 1) return words.one;
  return most === items.length ? words.all(most) : words.top(most);
}

const namesOf = ({ id, label, aliases = [], groups = [] }: ShownItem) => [label, id, ...aliases, ...groups].join(" ");

interface PickStepProps {
  view: ParticipantView;
  picks: readonly Pick[];
  onChange: (picks: Pick[]) => void;
  onNext: () => void;
}

export function PickStep({ view, picks, onChange, onNext }: PickStepProps) {
  const { items, list, round } = view;
  const allWords = useWords();
  const { pick: words, grammar } = allWords;
  const [group, setGroup] = useState("");
  const [query, setQuery] = useState("");
  const [onlyMine, setOnlyMine] = useState(false);
  const [hint, setHint] = useState<string>();
  const next = useRef<HTMLButtonElement>(null);
  const finder = useRef<HTMLDivElement>(null);
  const places = placesOf(rankingOf(picks));
  const groups = [...new Set(items.flatMap((item) => item.groups ?? []))].sort(
    new Intl.Collator(grammar.locale).compare,
  );
  const isFiltered = groups.includes(group);
  const offered = items.filter((item) =>
    onlyMine ? places.has(item.id) : !isFiltered || item.groups?.includes(group),
  );
  const matches = search(offered, query, (item) => `${namesOf(item)} ${item.description}`);
  const found = closestFirst(matches, query, namesOf);
  const problem = listProblem(picks, view, allWords);

  useEffect(() => {
    if (query || group) announce(words.matches(found.length));
  }, [query, group, found.length]);

  // The search box follows the reader down the list, but the first matches are back at its top.
  useLayoutEffect(() => {
    const list = finder.current?.nextElementSibling;
    if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
  }, [query, onlyMine]);

  function toggleOnlyMine() {
    setOnlyMine(!onlyMine);
    setQuery("");
    setGroup("");
  }

  function filterBy(chosen: string) {
    setGroup(chosen);
    setOnlyMine(false);
  }

  function toggle(id: string, event: MouseEvent) {
    const index = picks.findIndex((pick) => pick.id === id);
    if (index < 0 && picks.length >= list.most) return setHint(words.full);
    const changed = index < 0 ? [...picks, { id, tied: false }] : withoutPick(picks, index);
    setHint(undefined);
    onChange(changed);
    const label = labelsOf(items)(id);
    announce(index < 0 ? words.added(label, changed.length) : words.removed(label));
    setOnlyMine(false);
    // The whole catalogue comes back around the entry, which would push it and the focus off the screen.
    const entry = event.currentTarget as Element;
    if (onlyMine) requestAnimationFrame(() => entry.scrollIntoView({ block: "center" }));
    // A keyboard would otherwise have to pass every other item to get there.
    if (event.detail === 0 && changed.length === list.most) next.current?.focus();
  }

  return (
    <>
      <div class="stack tight">
        <Heading>{titleOf(view, words)}</Heading>
        <p class="muted">{words.advice}</p>
        {list.groups && <p>{words.groupRule(list.groups)}</p>}
      </div>
      {round.instructions && <p class="instructions as-typed">{round.instructions}</p>}
      {items.length > FEW_ITEMS && (
        <div ref={finder} class="finder">
          <SearchBox label={words.search(items.length)} query={query} onQuery={setQuery} />
          <label class="tick small">
            <input type="checkbox" checked={onlyMine} onChange={toggleOnlyMine} />
            {words.mine}
          </label>
          <Button look="skip" onClick={() => next.current?.focus()}>
            {words.skip}
          </Button>
        </div>
      )}
      {groups.length > 1 && (
        <select
          class="input"
          aria-label={words.group}
          value={isFiltered ? group : ""}
          onChange={(event) => filterBy(event.currentTarget.value)}
        >
          <option value="">{words.anyGroup}</option>
          {groups.map((each) => (
            <option key={each} value={each}>
              {each}
            </option>
          ))}
        </select>
      )}
      {found.length > 0 ? (
        <Catalogue items={found} places={places} added={view.added} onToggle={toggle} />
      ) : (
        <p class="card muted">{query ? words.noMatch(query) : words.empty}</p>
      )}
      <div class="action-bar">
        {hint && (
          <p class="hint" role="alert">
            {hint}
          </p>
        )}
        <strong>
          {list.fewest < list.most ? words.picked(picks.length) : words.pickedOf(picks.length, list.most)}
        </strong>
        <Button
          look={problem ? "" : "primary"}
          buttonRef={next}
          onClick={problem ? () => setHint(problem) : oncePerTap(onNext)}
        >
          {words.next} <Icon name="forward" />
        </Button>
      </div>
    </>
  );
}
