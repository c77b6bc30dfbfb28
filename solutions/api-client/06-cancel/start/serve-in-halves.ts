import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** Where Node announces that `fetch`, or `node:http`, has an answer's headers. */
const HEADERS_ARRIVED = [
  "undici:request:headers",
  "http.client.response.finish",
];

/**
 * Serves an empty list, in two halves, until the current test ends. Calls
 * `halfway` when the client has the headers and is waiting for the rest of the
 * body. Gives the server's base URL.
 */
export async function serveInHalves(halfway: () => void): Promise<string> {
  const server = createServer().listen(0, "127.0.0.1");
  let finish: (() => void) | undefined;

  function onHeaders(): void {
    // One turn of the event loop lets the client start on the body.
    if (finish) setImmediate(finish);
    finish = undefined;
  }

  server.on("request", (_, outgoing) => {
    outgoing.writeHead(200, { connection: "close" }).write("[");
    finish = () => {
      halfway();
      outgoing.end("]");
    };
  });
  for (const name of HEADERS_ARRIVED) subscribe(name, onHeaders);
  onTestFinished(async () => {
    for (const name of HEADERS_ARRIVED) unsubscribe(name, onHeaders);
    server.close().closeAllConnections();
    await once(server, "close");
  });

  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return `http://127.0.0.1:${port}`;
}
