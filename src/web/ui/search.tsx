import { Icon } from "./icon.tsx";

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
