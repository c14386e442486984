// The packed library, installed in a project of its own and bundled as a programmer would, with no set-up for it.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { allocate } from "../dist/index.js";
import { describeLongWalk, launchBrowser } from "./support/browser.ts";
import { caseNamed } from "./support/cases.ts";
import { LONG } from "./support/scale.ts";
import { NEEDS_MIP, NEEDS_SAT } from "./support/solver-problems.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "keener-bundled-"));
const installed = join(project, "node_modules/keener");

beforeAll(() => {
  cpSync(join(root, "test/fixtures/browser-worker"), project, { recursive: true });
  const pack = ["pack", "--ignore-scripts", "--json", "--pack-destination", project];
  const [{ filename }] = JSON.parse(execFileSync("npm", pack, { cwd: root, encoding: "utf8" }));
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", join(project, filename), "-C", installed, "--strip-components=1"]);
  for (const name of Object.keys(JSON.parse(readFileSync(join(installed, "package.json"), "utf8")).dependencies)) {
    mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true });
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name));
  }
});
afterAll(() => rmSync(project, { recursive: true }));

const BUNDLERS = {
  Vite: (outDir) =>
    vite.build({ configFile: false, logLevel: "error", root: project, worker: { format: "es" }, build: { outDir } }),
  async esbuild(outdir) {
    const options = { bundle: true, splitting: true, format: "esm", outdir };
    await esbuild.build({ entryPoints: [join(project, "worker.js")], ...options });
    cpSync(join(project, "index.html"), join(outdir, "index.html"));
  },
};

describeLongWalk("the library in a browser's worker", () => {
  test.each(Object.keys(BUNDLERS))("gives Node's results by %s, and loads a solver only when needed", async (name) => {
    const outDir = join(project, name);
    await BUNDLERS[name](outDir);
    const server = await vite.preview({
      configFile: false,
      root: project,
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close());
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());

    const fetched = [];
    server.httpServer.prependListener("request", ({ url }) => fetched.push(url));
    const solvers = () => fetched.flatMap((url) => url.match(/wasm-of-(cadical|highs)/)?.[1] ?? []);
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    for (const [problem, loaded] of [
      [caseNamed("two-want-the-same").problem, []],
      [NEEDS_SAT, ["cadical"]],
      [NEEDS_MIP, ["cadical", "highs"]],
    ]) {
      expect(await page.evaluate((sent) => window.allocateInWorker(sent), problem)).toEqual(await allocate(problem));
      expect(solvers()).toEqual(loaded);
    }
  });
});

test("esbuild makes one file of it for Node, which needs no package beside it", LONG, async () => {
  const outfile = join(project, "alone/main.cjs");
  const contents = `import { allocate } from "keener";
    allocate(${JSON.stringify(NEEDS_SAT)}).then(({ search }) => console.log(search));`;
  await esbuild.build({ stdin: { contents, resolveDir: project }, bundle: true, platform: "node", outfile });
  expect(execFileSync(process.execPath, ["-"], { input: readFileSync(outfile), cwd: tmpdir(), encoding: "utf8" })).toBe(
    "none\n",
  );
});
