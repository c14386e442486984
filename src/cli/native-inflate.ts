// The command is built with this in place of workbook/inflate.ts. Unzipping in JavaScript is much of a large workbook's time.
import { inflateRawSync } from "node:zlib";
import type { UnzipDecoder } from "fflate";
import type * as portable from "../formats/tables/workbook/inflate.ts";

const PIECE_BYTES = 2 ** 17;

/** Too much shows as a length over the limit, which the caller refuses. */
function inflate(packed: Uint8Array, mostBytes: number): Uint8Array {
  try {
    return inflateRawSync(packed, { maxOutputLength: mostBytes, chunkSize: PIECE_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") throw error;
    return new Uint8Array(mostBytes + 1);
  }
}

export const inflaterFor: typeof portable.inflaterFor = (mostBytes) => {
  let left = mostBytes;
  return class implements UnzipDecoder {
    static readonly compression = 8;
    declare ondata: UnzipDecoder["ondata"];
    private readonly packed: Uint8Array[] = [];

    push(chunk: Uint8Array, isLast: boolean): void {
      this.packed.push(chunk);
      if (!isLast || left < 0) return;
      const packed = Buffer.concat(this.packed);
      const bytes = (packed.length > 0 ? inflate(packed, left + 1) : packed) as Uint8Array<ArrayBuffer>;
      left -= bytes.length;
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        this.ondata(null, bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
      }
    }
  };
};
