import type { Server } from "node:http";

export async function listen(server: Server): Promise<string> {
  throw new Error("listen is not written yet");
}

export async function close(server: Server): Promise<void> {}
