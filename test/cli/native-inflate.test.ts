import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import { inflaterFor } from "../../src/cli/native-inflate.ts";

function unpacked(Inflater, packed) {
  const [inflater, chunks] = [new Inflater(), []];
  inflater.ondata = (_, chunk) => chunks.push(chunk);
  inflater.push(packed.subarray(0, 5), false);
  inflater.push(packed.subarray(5), true);
  return Buffer.concat(chunks);
}

const bytes = Uint8Array.from({ length: 300_000 }, (_, at) => (at * at) % 251);
const packed = deflateSync(bytes);

test("a part comes out whole, up to the very limit", () => {
  expect(unpacked(inflaterFor(bytes.length), packed).equals(bytes)).toBe(true);
  expect(unpacked(inflaterFor(10), deflateSync(new Uint8Array())).length).toBe(0);
});

test("parts share the limit, and past it no more is unpacked", () => {
  const Inflater = inflaterFor(400_000);
  expect([1, 2, 3].map(() => unpacked(Inflater, packed).length)).toEqual([300_000, 100_002, 0]);
});

test("a part that is cut short is refused", () => {
  expect(() => unpacked(inflaterFor(10 ** 6), packed.subarray(0, 100))).toThrow();
});
