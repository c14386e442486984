import type { Cadical, SolverOptions } from "cadical-wasm";
import type { Highs } from "highs";
import { once } from "../messages/once.ts";
import { embeddedWasm } from "./embedded-wasm.ts";

/** Starts an Emscripten module from the WebAssembly in this build, or else from the file in the solver's package. */
async function start<Module>(
  packed: string | undefined,
  create: (options: Record<string, unknown>) => Promise<Module>,
) {
  if (packed === undefined) return create({});
  const gzipped = new Blob([Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))]);
  const bytes = await new Response(gzipped.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  return new Promise<Module>((resolve, reject) => {
    // The hook has no way of its own to fail.
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
      void WebAssembly.instantiate(bytes, imports).then(({ instance }) => done(instance), reject);
    create({ instantiateWasm }).then(resolve, reject);
  });
}

const startHighs = async () => start(await embeddedWasm.highs(), (await import("highs")).default);
let highs: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  highs ??= startHighs();
  return highs;
}

/** One that was stopped in the middle of a call is of no more use. */
export function dropHighs(): void {
  highs = undefined;
}

const loadCadical = once(async () => {
  const { Cadical, createModule } = await import("cadical-wasm");
  return { Cadical, module: await start(await embeddedWasm.cadical(), createModule) };
});

export async function createCadical(options: SolverOptions): Promise<Cadical> {
  const { Cadical, module } = await loadCadical();
  return new Cadical(module, options);
}
