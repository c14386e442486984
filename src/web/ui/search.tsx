import { Icon } from "./icon.tsx";

const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The entries that hold every word of the query, whatever their case and accents. */
export function search<Entry>(entries: readonly Entry[], query: string, textOf: (entry: Entry) => string) {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter((entry) => {
    const text = fold(textOf(entry));
    return words.every((word) => text.includes(word));
  });
}

interface SearchBoxProps {
  label: string;
  query: string;
  onQuery: (query: string) => void;
}

export function SearchBox({ label, query, onQuery }: SearchBoxProps) {
  return (
    <div class="search">
      <Icon name="search" />
      <input
        class="input"
        type="search"
        aria-label={label}
        placeholder={label}
        autocomplete="off"
        value={query}
        onInput={(event) => onQuery(event.currentTarget.value)}
      />
    </div>
  );
}
