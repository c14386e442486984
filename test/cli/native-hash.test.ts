import fc from "fast-check";
import { expect, test } from "vitest";
import * as portable from "../../src/base/hash.ts";
import * as native from "../../src/cli/native-hash.ts";

// Lone surrogates too, and texts past the portable hash's own buffer.
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.array(fc.nat(0xffff), { maxLength: 1500, size: "max" }).map((codes) => String.fromCharCode(...codes)),
);
const numbers = fc.oneof(fc.int32Array(), fc.float64Array()).map((list) => list.subarray(1));
const bytesOf = (view) => Array.from({ length: view.byteLength }, (_, at) => view.getUint8(at));

test("the command's hashes are the library's", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(text, fc.integer())), fc.array(fc.oneof(text, numbers)), (keys, parts) => {
      expect(bytesOf(native.hashKeys(...keys))).toEqual(bytesOf(portable.hashKeys(...keys)));
      expect(native.digest(parts)).toBe(portable.digest(parts));
    }),
    { seed: 1, numRuns: 40 },
  );
});
