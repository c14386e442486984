import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { Face } from "../faces.ts";
import { quote } from "../words.ts";

const LISTEN_CAUSES: Record<string, (face: Face) => string> = {
  EADDRINUSE: (face) => `another program has that port. Choose another with ${face.option("port")}`,
  EACCES: (face) => `permission is denied. Choose a port above 1023 with ${face.option("port")}`,
  EADDRNOTAVAIL: () => "that is not an address of this machine",
  ENOTFOUND: () => "there is no such host",
  ERR_SOCKET_BAD_PORT: () => "a port is a number from 0 to 65535",
};

export const SERVING_ISSUES = {
  "cannot-listen": (
    { host, port, systemCode, cause }: { host: string; port: number; systemCode: string; cause: string },
    face,
  ) => `keener cannot listen on ${host}, port ${port}: ${LISTEN_CAUSES[systemCode]?.(face) ?? cause}.`,
  "bad-public-url": ({ found }: { found: string }) =>
    `The public URL must look like https://keener.example.org, not ${quote(found)}.`,
} satisfies Catalogue;

export const servingIssue = /* @__PURE__ */ messagesOf(SERVING_ISSUES);
