import type { Handler } from "./handler.ts";

const IM_A_TEAPOT = 418;

export function dummy(): Handler {
  return fixed(IM_A_TEAPOT);
}

export function fixed(status: number, body?: string): Handler {
  return () => new Response(body, { status });
}
