import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { code, named, say, show } from "kata/checks";
import { afterAll, beforeAll } from "vitest";

/** An answer to send. It is shown as the `Response` that a test would make. */
export function text(body, init?) {
  const shown = `new Response(${argumentsFor(body, init)})`;
  const headers = { "content-type": "text/plain", ...init?.headers };
  return named(shown, { status: 200, ...init, headers, body });
}

export function json(value, init?) {
  const shown = `Response.json(${argumentsFor(value, init)})`;
  const headers = { "content-type": "application/json", ...init?.headers };
  const body = JSON.stringify(value);
  return named(shown, { status: 200, ...init, headers, body });
}

function argumentsFor(body, init) {
  const all = (init ? [body, init] : [body]).map((value) => show(value));
  const line = all.join(", ");
  return line.length <= 56 ? line : `\n    ${all.join(",\n    ")},\n  `;
}

export function send(response, { status, headers, body }) {
  // A body that falls short of its stated length ends with the connection.
  if (headers["content-length"]) response.setHeader("connection", "close");
  response.writeHead(status, headers).end(body);
}

export const pathOf = (request) => request.url.split("?")[0];

/** A base URL with this path, as a test would write it. */
export const under = (path) =>
  code(path ? `\`\${baseUrl}${path}\`` : "baseUrl");

/** One server for all the checks in a file. Each case sets what it does. */
export function sharedService() {
  let listener: RequestListener;
  const service = {
    baseUrl: "",
    seen: [],
    handle(next) {
      service.seen = [];
      listener = next;
    },
    answer(reply) {
      say`const baseUrl = await serve(() =>\n  ${reply},\n);`;
      service.handle((_, response) => send(response, reply));
    },
  };
  const server = createServer((request, response) => {
    service.seen.push(request);
    listener(request, response);
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    service.baseUrl = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(async () => {
    server.close().closeAllConnections();
    await once(server, "close");
  });
  return service;
}
