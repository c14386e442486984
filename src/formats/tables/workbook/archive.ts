import { Unzip } from "fflate";
import type { Source } from "../../options.ts";
import { limitsOf, refuseOver } from "../limits.ts";
import { inflaterFor } from "./inflate.ts";

/** Small enough that one chunk cannot unpack to much. */
const CHUNK_BYTES = 2 ** 14;
const MOST_PARTS = 5000;

/** An archive's parts by their paths in lower case. Only XML is unpacked. */
export type Parts = Map<string, Uint8Array[]>;

/** Counts the bytes as they come, since the sizes that an archive declares may be false. */
export function unpack(source: Source): Parts {
  const { name: file, bytes } = source;
  const mostMegabytes = limitsOf(source).unpackedBytes / 2 ** 20;
  const parts: Parts = new Map();
  let [unpacked, declared] = [0, 0];
  let failure: Error | undefined;
  const archive = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    parts.set(part.name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), chunks);
    if (!/\.(xml|rels)$/i.test(part.name)) return;
    // The highest size stands for one that is given later.
    if (part.originalSize !== 0xffffffff) declared += part.originalSize ?? 0;
    part.ondata = (error, chunk) => {
      if (error) failure = error;
      else unpacked += chunk.length;
      if (!error) chunks.push(chunk);
    };
    part.start();
  });
  archive.register(inflaterFor(limitsOf(source).unpackedBytes));
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (failure) throw failure;
    refuseOver(mostMegabytes, Math.max(unpacked, declared) / 2 ** 20, "MB when unpacked", file);
    refuseOver(MOST_PARTS, parts.size, "parts", file);
  }
  return parts;
}
