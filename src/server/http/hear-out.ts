import type { IncomingMessage } from "node:http";

/** Past either, the sender is cut off after all. */
export const MOST_DISCARDED = 256 * 2 ** 20;
const LONGEST_SILENCE = 1000;
const LONGEST_TIME = 30_000;

/**
 * Discards the rest of a refused request. A proxy that is still sending when the connection closes sees only a broken
 * pipe, and tells its client 502 instead of what we said.
 */
export async function hearOut(request: IncomingMessage): Promise<void> {
  const length = Number(request.headers["content-length"] ?? 0);
  if (request.complete || request.destroyed || length === 0 || length > MOST_DISCARDED) return;
  await new Promise<void>((resolve) => {
    const end = () => {
      clearTimeout(silence);
      clearTimeout(limit);
      request.off("data", heard);
      resolve();
    };
    const [silence, limit] = [setTimeout(end, LONGEST_SILENCE), setTimeout(end, LONGEST_TIME)];
    const heard = () => silence.refresh();
    request.on("data", heard).once("end", end).once("close", end);
  });
}
