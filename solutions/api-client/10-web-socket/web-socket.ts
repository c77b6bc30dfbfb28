import { on, once } from "node:events";
import { WebSocket } from "ws";
import type { Connection } from "./connection.ts";

export async function connectTo(url: string): Promise<Connection> {
  const socket = new WebSocket(url);
  // Listen before waiting, or a server that speaks first might not be heard.
  const events = on(socket, "message", { close: ["close"] });
  await once(socket, "open");
  return {
    send: (text) => socket.send(text),
    messages: textsOf(events),
    close: () => socket.close(),
  };
}

async function* textsOf(
  events: AsyncIterable<unknown[]>,
): AsyncIterable<string> {
  for await (const [data] of events) yield String(data);
}
