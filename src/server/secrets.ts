import { createHash, randomBytes, timingSafeEqual } from "node:crypto";

/** 160 random bits. Hexadecimal survives mail programs, which cut a link at a final "-" or "_". */
export function newToken(): string {
  return randomBytes(20).toString("hex");
}

export function newId(): string {
  return randomBytes(10).toString("hex");
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function isSameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(a)), Buffer.from(hashOf(b)));
}
