import type { Call, Handler, Reply } from "./http.ts";

/** An action is given the call, and then whatever the path captured. */
type Action = (call: Call, ...captured: string[]) => Reply | Promise<Reply>;

export type Route = { path: RegExp; methods: Partial<Record<string, Action>> };

export function router(routes: readonly Route[]): Handler {
  return async (call) => {
    for (const { path, methods } of routes) {
      const match = path.exec(call.path);
      if (!match) continue;
      const action = methods[call.method];
      if (action) return action(call, ...match.slice(1));
      const allow = Object.keys(methods).join(", ");
      return { status: 405, headers: { allow } };
    }
    return { status: 404 };
  };
}
