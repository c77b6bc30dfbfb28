import { signature } from "kata/signatures";
import type { Handler } from "./handler.ts";
import type { createMux, Mux } from "./mux.ts";

signature<Mux["add"], (key: string, handler: Handler) => void>(
  "mux.ts",
  "add(key: string, handler: Handler): void",
);
signature<Mux["handle"], Handler>(
  "mux.ts",
  "handle(request: Request): Response | Promise<Response>",
);
signature<typeof createMux, () => Mux>(
  "mux.ts",
  "export function createMux(): Mux",
);
