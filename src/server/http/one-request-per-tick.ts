import type { RequestListener } from "node:http";

/**
 * Starts one request in each turn of the event loop. Node accepts only one new connection in a turn, so if a turn
 * served everybody who is connected already, a crowd that arrives together would wait for seconds to be let in.
 */
export function oneRequestPerTick(listener: RequestListener): RequestListener {
  const waiting: Parameters<RequestListener>[] = [];

  function serveNext(): void {
    const [next] = waiting.splice(0, 1);
    if (waiting.length > 0) setImmediate(serveNext);
    listener(...next);
  }

  return (...exchange) => {
    if (waiting.push(exchange) === 1) setImmediate(serveNext);
  };
}
