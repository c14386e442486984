import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

const encoder = new TextEncoder();

/** SHA-256 of the keys as a JSON list, which keeps ("ab", "c") apart from ("a", "bc"). */
export function hashKeys(...keys: readonly (string | number)[]): DataView {
  return new DataView(sha256(encoder.encode(JSON.stringify(keys))).buffer);
}

/** SHA-256, in hexadecimal, of text and numbers. */
export function digest(parts: Iterable<string | Float64Array | Int32Array>): string {
  const hash = sha256.create();
  for (const part of parts) {
    hash.update(
      typeof part === "string" ? encoder.encode(part) : new Uint8Array(part.buffer, part.byteOffset, part.byteLength),
    );
  }
  return bytesToHex(hash.digest());
}
