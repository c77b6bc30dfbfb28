import type { Condition } from "./condition.ts";
import type { Handler } from "./handler.ts";

export function when(
  condition: Condition,
  handler: Handler,
  otherwise?: Handler,
): Handler {
  return async (request) => {
    if (await condition(request)) return handler(request);
    return (otherwise ?? unexpected)(request);
  };
}

function unexpected(request: Request): Response {
  const { pathname } = new URL(request.url);
  const why = `No rule matches ${request.method} ${pathname}`;
  return new Response(why, { status: 500 });
}
