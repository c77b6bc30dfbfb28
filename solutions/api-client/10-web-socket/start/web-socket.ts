import { on, once } from "node:events";
import { WebSocket } from "ws";
import type { Connection } from "./connection.ts";

export async function connectTo(url: string): Promise<Connection> {
  return {
    send: () => {
      throw new Error("send has not been written yet");
    },
    messages: texts(),
    close: () => {
      throw new Error("close has not been written yet");
    },
  };
}

async function* texts(): AsyncIterable<string> {}
