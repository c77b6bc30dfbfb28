import type { Handler } from "./handler.ts";

export function dummy(): Handler {
  return () => new Response();
}
