#!/usr/bin/env node
// Compiling the code is a third of a small run. Only a CommonJS script can be given V8's code cache on Node 20, so the
// build makes the command one, and this starts it. It is CommonJS too, which spares loading Node's module loader.
import { existsSync, readFileSync } from "node:fs";
import { Module } from "node:module";
import { Script } from "node:vm";

const filename = require.resolve("./core.cjs");
/** A cache is safe only for the Node that made it. Any other does without. */
export const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;

export const core = new Script(`(function (exports, require, importPackage) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

const loaded = Object.assign(new Module(filename), { filename, loaded: true });
require.cache[filename] = loaded;
core.runInThisContext()(loaded.exports, require, (name: string) => import(name));
// Resolving it first keeps the bundler from looking for a file that is built later.
require(require.resolve("./main.cjs"));
