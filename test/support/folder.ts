import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder that lasts as long as the test file. `save` writes text or JSON into it, and returns the file's name. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "keener-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  function save(name, content) {
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
    return name;
  }
  return { folder, save };
}
