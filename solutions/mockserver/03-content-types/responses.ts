import type { Handler } from "./handler.ts";

const IM_A_TEAPOT = 418;

export function dummy(): Handler {
  return fixed(IM_A_TEAPOT);
}

export function fixed(status: number, body?: string): Handler {
  return () => new Response(body, { status });
}

export function content(status: number, type: string, body: string): Handler {
  const headers = { "content-type": type };
  return () => new Response(body, { status, headers });
}

export function json(status: number, value: unknown): Handler {
  return content(status, "application/json", JSON.stringify(value));
}

export function xml(status: number, body: string): Handler {
  return content(status, "application/xml", body);
}

export function html(status: number, body: string): Handler {
  return content(status, "text/html", body);
}
