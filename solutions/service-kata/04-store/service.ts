import type { RequestListener } from "node:http";
import { type Handler, listenerFor } from "./http.ts";
import { Register } from "./register.ts";
import { routes } from "./routes.ts";
import { memoryStore, type Store, StoreFailure } from "./store.ts";
import { requireToken } from "./token.ts";

export type { Store };
export type Options = { token: string; store?: Store };

export function createService(options: Options): RequestListener {
  const { token, store = memoryStore() } = options;
  const desk = reportOutages(routes(new Register(store)));
  return listenerFor(requireToken(token, desk));
}

function reportOutages(handler: Handler): Handler {
  return (call) =>
    handler(call).catch((error: unknown) => {
      if (error instanceof StoreFailure) return { status: 503 };
      throw error;
    });
}
