// The command is built with this in place of base/hash.ts. Node's SHA-256 needs no warming up, which a short run lacks.
import { createHash, hash } from "node:crypto";
import type * as portable from "../base/hash.ts";

const hashBytes = Buffer.alloc(32);
const hashView = new DataView(hashBytes.buffer, hashBytes.byteOffset, hashBytes.length);

export const hashKeys: typeof portable.hashKeys = (...keys) => {
  hashBytes.write(hash("sha256", JSON.stringify(keys), "binary"), "binary");
  return hashView;
};

export const digest: typeof portable.digest = (parts) => {
  const sum = createHash("sha256");
  for (const part of parts) sum.update(part);
  return sum.digest("hex");
};
