import { on, once } from "node:events";
import { WebSocket } from "ws";
import type { Connection } from "./connection.ts";

export async function connectTo(url: string): Promise<Connection> {
  throw new Error("connectTo has not been written yet");
}
