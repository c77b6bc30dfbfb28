import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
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
  onTestFinished(async () => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  });
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const withToken = { authorization: `Bearer ${token}` };

  return async (method, path, body, headers = withToken) => {
    if (!/^\//.test(path)) throw new Error(`Not a path from "/": ${path}`);
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { "content-type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const type = response.headers.get("content-type");
    const isJson = text !== "" && type?.startsWith("application/json");
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: isJson ? JSON.parse(text) : text,
    };
  };
}
