import { COMMAND } from "../messages/faces.ts";

/** Issues or notes with their remedies as flags. The catalogues are large, so they load only if there is something to say. */
export async function forCommand<Said extends { code?: string; message: string }>(
  said: readonly Said[],
): Promise<Said[]> {
  if (said.length === 0) return [];
  const { wordedFor } = await import("../messages/all.ts");
  return said.map((each) => wordedFor(COMMAND, each));
}
