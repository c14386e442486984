import type { Issue } from "../../base/errors.ts";
import { wordedFor } from "../../messages/all.ts";
import { LIBRARY } from "../../messages/faces.ts";
import { CLASH_ISSUES } from "../../messages/issues/clash.ts";

interface Known {
  people: readonly { id: string; name?: string }[];
  items: readonly { id: string; label?: string }[];
}

/** The id stays beside a name that is shared. */
function namer(entries: readonly (readonly [string, string | undefined])[]): (id: string) => string {
  const names = new Map(entries);
  return (id) => {
    const name = names.get(id);
    if (!name) return id;
    return entries.some(([other, same]) => same === name && other !== id) ? `${name} (${id})` : name;
  };
}

/** A clash as the page's tables would tell it: by names and titles, not by ids. */
export function byName(issues: readonly Issue[], known: Known): Issue[] {
  const nameOf = namer(known.people.map(({ id, name }) => [id, name]));
  const labelOf = namer(known.items.map(({ id, label }) => [id, label]));
  return issues.map((issue) => {
    if (!Object.hasOwn(CLASH_ISSUES, issue.code ?? "")) return issue;
    const { person, people, item, items } = issue as {
      person?: string;
      people?: string[];
      item?: string;
      items?: string[];
    };
    const facts = {
      person: person && nameOf(person),
      people: people?.map(nameOf),
      item: item && labelOf(item),
      items: items?.map(labelOf),
    };
    return { ...issue, message: wordedFor(LIBRARY, { ...issue, ...facts }).message };
  });
}
