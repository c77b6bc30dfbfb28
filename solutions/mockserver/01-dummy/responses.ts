import type { Handler } from "./handler.ts";

const IM_A_TEAPOT = 418;

export function dummy(): Handler {
  return () => new Response(null, { status: IM_A_TEAPOT });
}
