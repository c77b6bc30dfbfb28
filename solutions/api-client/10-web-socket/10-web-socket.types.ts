import { signature } from "kata/signatures";
import type { Connection } from "./connection.ts";
import type { connectTo } from "./web-socket.ts";

signature<typeof connectTo, (url: string) => Promise<Connection>>(
  "web-socket.ts",
  "export async function connectTo(url: string): Promise<Connection>",
);
