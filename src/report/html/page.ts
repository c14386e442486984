import { digest } from "../../base/hash.ts";
import { oneLine } from "../../messages/text.ts";
import { html, Markup } from "./markup.ts";
import { STYLE } from "./style.ts";

/** Lets the page run its own script, and load nothing. */
function contentPolicy(script?: string): string {
  const policy = "default-src 'none'; style-src 'unsafe-inline'";
  if (script === undefined) return policy;
  const bytes = digest([script]).replace(/../g, (hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return `${policy}; script-src 'sha256-${btoa(bytes)}'`;
}

/** One self-contained file. */
export function page(title: string, body: Markup, script?: string): string {
  return html`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${contentPolicy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${oneLine(title)}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
${body}
${script !== undefined && html`<script>${new Markup(script)}</script>`}
</body>
</html>
`.text;
}
