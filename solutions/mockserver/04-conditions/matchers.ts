import type { Condition } from "./condition.ts";

export function pathEndsWith(suffix: string): Condition {
  return (request) => new URL(request.url).pathname.endsWith(suffix);
}

export function methodIs(method: string): Condition {
  return (request) => request.method === method;
}

export function bodyContains(text: string): Condition {
  return async (request) => (await request.text()).includes(text);
}
