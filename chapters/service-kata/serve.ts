import { once } from "node:events";
import {
  Agent,
  createServer,
  type IncomingMessage,
  type RequestListener,
  request,
} from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** Header names are in lower case. The body is parsed if it is typed as JSON. */
export type Answer = {
  status: number;
  headers: Record<string, string>;
  body: unknown;
};

/**
 * A body that is a string goes as it stands, and any other goes as JSON.
 * Headers, if you give any, take the place of the one with the token.
 */
export type Send = (
  method: string,
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
) => Promise<Answer>;

/** Serves on a free port until the test ends, and gives a way to call it. */
export async function serve(
  listener: RequestListener,
  token: string,
): Promise<Send> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  const agent = new Agent({ keepAlive: true });
  onTestFinished(async () => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    agent.destroy();
    await closed;
  });
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const withToken = { authorization: `Bearer ${token}` };

  return async (method, path, body, headers = withToken) => {
    if (!/^\//.test(path)) throw new Error(`Not a path from "/": ${path}`);
    const sent = typeof body === "string" ? body : (JSON.stringify(body) ?? "");
    // `fetch` would do, but takes three times as long, and every mutant waits.
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(`http://127.0.0.1:${port}${path}`, {
        agent,
        method,
        headers: {
          "content-type": "application/json",
          "content-length": Buffer.byteLength(sent),
          ...headers,
        },
      })
        .on("response", resolve)
        .on("error", reject)
        .end(sent);
    });
    return answerOf(response);
  };
}

async function answerOf(response: IncomingMessage): Promise<Answer> {
  const headers = Object.fromEntries(
    Object.entries(response.headers).map(([name, value]) => [name, `${value}`]),
  );
  const body = await text(response);
  const type = response.headers["content-type"];
  const isJson = body !== "" && type?.startsWith("application/json");
  return {
    status: response.statusCode ?? 0,
    headers,
    body: isJson ? JSON.parse(body) : body,
  };
}
