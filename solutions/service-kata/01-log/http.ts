import type {
  IncomingHttpHeaders,
  IncomingMessage,
  RequestListener,
  ServerResponse,
} from "node:http";
import { text } from "node:stream/consumers";

export type Call = {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  readBody(): Promise<string>;
};

export type Reply = {
  status: number;
  headers?: Record<string, string>;
  json?: unknown;
};

export type Handler = (call: Call) => Promise<Reply>;

/** A handler that fails answers 500. */
export function listenerFor(handler: Handler): RequestListener {
  return async (request, response) => {
    try {
      write(response, await handler(callOf(request)));
    } catch {
      write(response, { status: 500 });
    }
  };
}

function callOf(request: IncomingMessage): Call {
  const { method = "GET", url = "/", headers } = request;
  const [path] = url.split("?");
  return { method, path, headers, readBody: () => text(request) };
}

function write(response: ServerResponse, reply: Reply): void {
  const { status, headers, json } = reply;
  if (json !== undefined) {
    response.setHeader("content-type", "application/json");
  }
  response.writeHead(status, headers).end(JSON.stringify(json));
}
