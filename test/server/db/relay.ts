import { once } from "node:events";
import { connect, createServer } from "node:net";
import { TLSSocket } from "node:tls";
import { onTestFinished } from "vitest";

const SSL_REQUEST = "0000000804d2162f";

/** Stands before the test's PostgreSQL, on loopback or at a socket's `path`. It can end TLS, fall silent or hang up. */
export async function relayTo({ databaseUrl }, { path, certificate } = {}) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set();
  const keep = (socket) => sockets.add(socket) && socket.on("error", () => {});
  const relay = { state: "up", secured: 0, hangUp: () => [...sockets].map((socket) => socket.destroy()) };

  function pass(client, first) {
    const server = keep(connect(target));
    if (first) server.write(first);
    client.on("data", (data) => relay.state === "up" && server.write(data)).on("close", () => server.destroy());
    server.on("data", (data) => relay.state === "up" && client.write(data)).on("close", () => client.destroy());
  }

  const listener = createServer((client) => {
    if (relay.state === "down") return client.destroy();
    keep(client).once("data", (first) => {
      if (relay.state !== "up") return;
      if (first.toString("hex") !== SSL_REQUEST) return pass(client, first);
      client.write(certificate ? "S" : "N");
      if (!certificate) return;
      relay.secured++;
      pass(keep(new TLSSocket(client, { isServer: true, ...certificate })));
    });
  });
  await once(path ? listener.listen(path) : listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    relay.hangUp();
    listener.close();
  });
  if (!path) url.port = listener.address().port;
  return Object.assign(relay, { url: url.href });
}
