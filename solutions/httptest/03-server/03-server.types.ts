import type { Server } from "node:http";
import { signature } from "kata/signatures";
import type { close, listen } from "./server.ts";

signature<typeof listen, (server: Server) => Promise<string>>(
  "server.ts",
  "export async function listen(server: Server): Promise<string>",
);
signature<typeof close, (server: Server) => Promise<void>>(
  "server.ts",
  "export async function close(server: Server): Promise<void>",
);
