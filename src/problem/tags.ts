const NO_TAGS: readonly string[] = [];

/** One spelling for all the ways in which a tag may be written. */
export function tagKey(tag: string): string {
  return tag.trim().normalize("NFC").toUpperCase().toLowerCase();
}

export function tagKeys(tags: readonly string[] | undefined): readonly string[] {
  return tags?.length ? [...new Set(tags.map(tagKey))].sort() : NO_TAGS;
}

/** For an item and a person whose tags are keys already, as in a `Problem`. */
export function isOpenTo({ openTo }: { openTo: readonly string[] }, { tags }: { tags: readonly string[] }): boolean {
  return openTo.length === 0 || tags.some((tag) => openTo.includes(tag));
}
