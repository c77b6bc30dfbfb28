// Servers on loopback, for checking clients: every class of status, and every stage at which a connection can fail.
import { once } from "node:events";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import { cleanUp } from "./scenario.ts";

/** Those that `fetch` hands back, with a body, and does not act on itself. */
export const STATUSES = {
  success: [200, 201, 202, 299],
  failure: [400, 401, 403, 404, 409, 410, 422, 429, 500, 502, 503, 300],
} as const;

export const FAULTS = {
  drops: ["hangs up without answering", "hangs up half way through the body"],
  stalls: ["never answers", "sends half of the body, and then nothing"],
} as const;

type Fault = (typeof FAULTS)[keyof typeof FAULTS][number];

/** Resolves to the address of a server that lasts until this case ends. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  cleanUp(() => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    return closed;
  });
  await once(server, "listening");
  const address = server.address();
  return `http://127.0.0.1:${typeof address === "object" ? address?.port : address}`;
}

/** Resolves once all that will be sent has been. */
export async function misbehave(response: ServerResponse, fault: Fault, body = "[1, 2]", status = 200): Promise<void> {
  if (fault.includes("body")) {
    response.writeHead(status, { "content-length": Buffer.byteLength(body) });
    await new Promise((sent) => response.write(body.slice(0, body.length / 2), sent));
  }
  if (fault.startsWith("hangs up")) response.socket?.end();
}
