// The build runs this, and ships what it gives as openapi.json.
import { z } from "zod";
import { API, CSRF_HEADER } from "../api/http.ts";
import { apiRoutes } from "./app.ts";
import { type Description, descriptionOf } from "./http/described.ts";
import type { Services } from "./services.ts";

const reference = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const asJson = (schema: object) => ({ "application/json": { schema } });

/** What a schema leaves to our own validators shows as any value. */
function jsonSchemaOf(schema: z.ZodType) {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return rest;
}

function parametersOf(path: string, { query }: Description) {
  const inPath = Array.from(path.matchAll(/:(\w+)/g), ([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const { properties = {}, required = [] } = query ? jsonSchemaOf(query) : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: "query",
    required: required.includes(name),
    schema,
  }));
  return [...inPath, ...inQuery];
}

function responseOf({ reply, status }: Description) {
  if (reply === undefined) return { 204: { description: "Done" } };
  if (reply === "file") return { 200: { description: "A download", content: { "*/*": {} } } };
  const schema = reply.endsWith("[]") ? { type: "array", items: reference(reply.slice(0, -2)) } : reference(reply);
  return { [status ?? 200]: { description: reply, content: asJson(schema) } };
}

function securityOf(method: string, { access }: Description) {
  const session = method === "GET" ? { session: [] } : { session: [], csrf: [] };
  const ways = {
    anyone: [],
    page: [{ csrf: [] }],
    link: [{ link: [] }],
    "session and link": [{ ...session, link: [] }],
  };
  return access ? ways[access] : [session];
}

function operationOf(method: string, path: string, description: Description) {
  const { summary, body } = description;
  const words = path.replaceAll(":", "by/").replace(/\W+(\w)/g, (_, letter) => letter.toUpperCase());
  return {
    operationId: method.toLowerCase() + words,
    summary,
    security: securityOf(method, description),
    parameters: parametersOf(path, description),
    ...(body && { requestBody: { required: !body.safeParse({}).success, content: asJson(jsonSchemaOf(body)) } }),
    responses: {
      ...responseOf(description),
      default: { description: "A refusal", content: asJson(reference("ErrorBody")) },
    },
  };
}

/** `schemasOf` gives the JSON Schemas of types in api/, and of those that they refer to. */
export function openApi(version: string, schemasOf: (names: string[]) => object) {
  const paths: Record<string, Record<string, object>> = {};
  const replies = ["ErrorBody"];
  // The routes are only listed, never called.
  for (const { method, path, handler } of apiRoutes({ database: {} } as Services).routes) {
    const description = descriptionOf(handler);
    if (!description) continue;
    const template = path.replace(/:(\w+)/g, "{$1}");
    paths[template] = { ...paths[template], [method.toLowerCase()]: operationOf(method, path, description) };
    if (description.reply && description.reply !== "file") replies.push(description.reply.replace("[]", ""));
  }
  return {
    openapi: "3.1.0",
    info: { title: "keener", version, description: "Version 1 may gain routes and fields, but loses none." },
    servers: [{ url: `/${API}` }],
    paths,
    components: {
      schemas: schemasOf(replies),
      securitySchemes: {
        session: {
          type: "apiKey",
          in: "cookie",
          name: "keener-session",
          description: "Over HTTPS its name starts with __Host-, or under a path with __Secure-.",
        },
        csrf: {
          type: "apiKey",
          in: "header",
          name: CSRF_HEADER,
          description: "The session's csrf. Without a session, any value.",
        },
        link: { type: "http", scheme: "bearer", description: "The token at the end of a personal or one-time link." },
      },
    },
  };
}
