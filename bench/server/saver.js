// The thread of `keepSaving`. It answers a message once the save under way has ended.
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";

const { url, items, tokens } = workerData;
const times = [];
for (let saves = 0; ; await sleep(50)) {
  const headers = { authorization: `Bearer ${tokens[saves++ % tokens.length]}` };
  items.push(items.shift());
  const start = performance.now();
  const body = JSON.stringify({ ranking: items });
  const response = await fetch(`${url}api/v1/participant/answer`, { method: "PUT", headers, body });
  const text = await response.text();
  if (!response.ok) throw new Error(`A save gave ${response.status}: ${text}`);
  times.push(performance.now() - start);
  if (receiveMessageOnPort(parentPort)) parentPort.postMessage(times.splice(0));
}
