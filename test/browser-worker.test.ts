import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { allocate } from "../dist/index.js";
import { describeWithBrowser, launchBrowser } from "./support/browser.ts";
import { caseNamed } from "./support/cases.ts";
import { randomProblem } from "./support/generate.ts";

const needsSat = caseNamed("none-exists").problem;
const needsMip = randomProblem(1, { people: 90, items: 24, shortLists: false });
needsMip.items = needsMip.items.map(({ id }) => ({ id, capacity: 9, min: 7, mayClose: true }));

describeWithBrowser("the built library, bundled into a browser's worker", () => {
  test("gives the same results as in Node, with the SAT and the MIP solver", async () => {
    const outDir = mkdtempSync(join(tmpdir(), "keener-worker-"));
    onTestFinished(() => rmSync(outDir, { recursive: true }));
    const config = {
      configFile: false,
      logLevel: "error",
      root: fileURLToPath(new URL("fixtures/browser-worker", import.meta.url)),
      worker: { format: "es" },
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    };
    await build(config);
    const server = await preview(config);
    onTestFinished(() => server.close());
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());

    const fetched = [];
    server.httpServer.prependListener("request", ({ url }) => fetched.push(url));
    const solvers = () => fetched.flatMap((url) => url.match(/(cadical|highs).*\.wasm$/)?.[1] ?? []);
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    for (const [problem, loaded] of [
      [caseNamed("two-want-the-same").problem, []],
      [needsSat, ["cadical"]],
      [needsMip, ["cadical", "highs"]],
    ]) {
      expect(await page.evaluate((sent) => window.allocateInWorker(sent), problem)).toEqual(await allocate(problem));
      expect(solvers()).toEqual(loaded);
    }
  });
});
