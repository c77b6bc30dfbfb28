import type { Handler } from "./handler.ts";

export interface Mux {
  add(key: string, handler: Handler): void;
  handle(request: Request): Response | Promise<Response>;
}

/** Lets many handlers share a server, each under its own first segment. */
export function createMux(): Mux {
  const handlers = new Map<string, Handler>();

  return {
    add(key, handler) {
      if (handlers.has(key)) throw new Error(`"${key}" is already taken`);
      handlers.set(key, handler);
    },

    handle(request) {
      const [, key] = new URL(request.url).pathname.split("/");
      const handler = handlers.get(key);
      if (!handler) return new Response(`no case "${key}"`, { status: 501 });
      return handler(request);
    },
  };
}
