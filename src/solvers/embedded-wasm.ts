/**
 * Each solver's WebAssembly, gzipped, in base 64. The command has none here, and reads the packages' own files.
 * scripts/embed-solvers.js fills it in for the library and the one-file page, which can count on no file beside them.
 */
export const embeddedWasm: Record<"highs" | "cadical", () => Promise<string | undefined>> = {
  highs: async () => undefined,
  cadical: async () => undefined,
};
