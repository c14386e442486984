// Makes a bundle carry both solvers, so that it runs wherever it is put, and under any bundler, with no file beside it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";

const { resolve } = createRequire(import.meta.url);
const BINARIES = { highs: resolve("highs/runtime"), cadical: resolve("cadical-wasm/cadical.wasm") };
const BINARY = "\0wasm-of-";

export const SOLVER_PACKAGES = ["highs", "cadical-wasm"];

export const embedSolvers = {
  name: "embed-solvers",
  resolveId: (id) => (id.startsWith(BINARY) ? id : null),
  // The solvers' scripts lose their branches for Node, whose imports would stop a bundler for browsers.
  transform: (code, id) =>
    /[\\/](highs\.mjs|cadical\.js)$/.test(id)
      ? code.replaceAll(/(?<!var )ENVIRONMENT_IS_NODE/g, "false").replaceAll("import.meta.url", '""')
      : null,
  load(id) {
    if (id.startsWith(BINARY)) {
      return `export default "${gzipSync(readFileSync(BINARIES[id.slice(BINARY.length)])).toString("base64")}";`;
    }
    if (!id.endsWith("embedded-wasm.ts")) return null;
    const loaders = Object.keys(BINARIES).map(
      (name) => `${name}: async () => (await import(${JSON.stringify(BINARY + name)})).default`,
    );
    return `export const embeddedWasm = { ${loaders} };`;
  },
};
