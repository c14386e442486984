// The OpenAPI description of the server: requests from the schemas that it checks by, and replies from their types.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import { schemasOfTypes } from "./reply-schemas.js";

/** `draft` is a folder within the project, so that the routes find their packages when they are loaded from it. */
export async function describeApi(draft, external) {
  const dir = join(draft, "routes");
  await build({ input: "src/server/openapi.ts", platform: "node", external, output: { dir } });
  const { openApi } = await import(pathToFileURL(join(dir, "openapi.js")).href);
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const description = openApi(version, (names) => schemasOfTypes("src/api/index.ts", names));
  rmSync(dir, { recursive: true });
  return `${JSON.stringify(description, null, 1)}\n`;
}
