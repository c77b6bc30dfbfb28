import type { Condition } from "./condition.ts";
import type { Handler } from "./handler.ts";

export type Rule = readonly [Condition, Handler];

export function when(
  condition: Condition,
  handler: Handler,
  otherwise?: Handler,
): Handler {
  return firstMatch([[condition, handler]], otherwise);
}

export function firstMatch(
  rules: readonly Rule[],
  fallback?: Handler,
): Handler {
  return async (request) => {
    for (const [condition, handler] of rules) {
      if (await condition(request)) return handler(request);
    }
    return (fallback ?? unexpected)(request);
  };
}

function unexpected(request: Request): Response {
  const { pathname } = new URL(request.url);
  const why = `No rule matches ${request.method} ${pathname}`;
  return new Response(why, { status: 500 });
}
