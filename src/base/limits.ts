/** Input past any of these is refused before it can exhaust memory. docs/limits.md lists them for users. */
export const LIMITS = {
  fileBytes: 100 * 2 ** 20,
  unpackedWorkbookBytes: 200 * 2 ** 20,
  nesting: 32,
  people: 200_000,
  items: 20_000,
  /** Listed items, summed over people. */
  listEntries: 10_000_000,
  /** Keeps denominators under 2^26, where distinct positions are distinct doubles. */
  levels: 5_000,
  /** Gaps that must be put in order, summed over people who give more than a ranking. */
  gaps: 200_000_000,
} as const;
