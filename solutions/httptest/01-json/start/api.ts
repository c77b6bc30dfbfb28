import type { Handler } from "./handler.ts";

export interface Show {
  readonly id: string;
  readonly title: string;
}

export function createApi(shows: readonly Show[]): Handler {
  return (request) => new Response("coming soon", { status: 501 });
}
