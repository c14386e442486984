import { defineConfig } from "vitest/config";
import { atFullScale, FULL_SCALE } from "./test/support/scale.ts";

if (!atFullScale) {
  console.error(`Skipping the long tests and the pages' axe checks: KEENER_TEST_SCALE=${FULL_SCALE} runs them.`);
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,js}"],
    // Files share a process, so that the source is loaded and warmed up once. A test must leave no global changed.
    isolate: false,
    restoreMocks: true,
    // Only a hang should reach these, however busy the machine.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 120_000 } },
  },
});
