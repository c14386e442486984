// Builds keener.html: the page without a server, with its script, worker, solvers, styles and typeface inside it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build } from "vite";
import { embedSolvers } from "./embed-solvers.js";

const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** No source is a network's, so the browser itself stops the page and its worker from sending anything. */
function policyFor(script, style) {
  return [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    "worker-src blob:",
    `style-src ${hashOf(style)}`,
    "font-src data:",
    "img-src data:",
    "connect-src 'none'",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
}

/** `noticesOf` gives the licences of the packages in some chunks, which must travel with the file. */
export async function oneFilePage(noticesOf) {
  const chunks = [];
  const gather = { name: "gather", generateBundle: (_, bundle) => void chunks.push(...Object.values(bundle)) };
  const { output } = await build({
    configFile: false,
    logLevel: "warn",
    plugins: [gather],
    worker: { plugins: () => [{ ...embedSolvers, enforce: "pre" }, gather] },
    build: {
      write: false,
      cssCodeSplit: false,
      assetsInlineLimit: Infinity,
      chunkSizeWarningLimit: Infinity,
      modulePreload: false,
      rolldownOptions: {
        checks: { pluginTimings: false },
        input: "src/web/local/main.tsx",
        output: { format: "iife" },
      },
    },
  });
  // These would end the script's element early, or keep it open. They stand only in strings and patterns.
  const script = output.find(({ isEntry }) => isEntry).code.replace(/<(?=\/script|!--)/gi, "\\x3c");
  const style = output.find(({ fileName }) => fileName.endsWith(".css")).source;
  const notices = [readFileSync("LICENSE", "utf8"), ...noticesOf(chunks)].join("\n\n");
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>keener</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(readFileSync("src/web/icon.svg", "utf8"))}">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. Please turn it on and reload.</noscript>
<div id="app"></div>
<script>${script}</script>
<!--
${notices.replaceAll(/--!?>/g, "")}
-->
</body>
</html>
`;
}
