import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

const encoder = new TextEncoder();

// A lottery hashes every id, and making the buffers each time would cost more than the hashing.
const [fresh, working] = [sha256.create(), sha256.create()];
const textBytes = new Uint8Array(1024);
const hashBytes = new Uint8Array(sha256.outputLen);
const hashView = new DataView(hashBytes.buffer);

/** The text as UTF-8, good until the next call. */
function bytesOf(text: string): Uint8Array {
  const { read, written } = encoder.encodeInto(text, textBytes);
  return read === text.length ? textBytes.subarray(0, written) : encoder.encode(text);
}

/** SHA-256 of the keys as a JSON list, which keeps ("ab", "c") apart from ("a", "bc"). Good until the next call. */
export function hashKeys(...keys: readonly (string | number)[]): DataView {
  fresh._cloneInto(working as never);
  working.update(bytesOf(JSON.stringify(keys))).digestInto(hashBytes);
  return hashView;
}

/** SHA-256, in hexadecimal, of text and numbers. */
export function digest(parts: Iterable<string | Float64Array | Int32Array>): string {
  const hash = sha256.create();
  for (const part of parts) {
    hash.update(
      typeof part === "string" ? bytesOf(part) : new Uint8Array(part.buffer, part.byteOffset, part.byteLength),
    );
  }
  return bytesToHex(hash.digest());
}
