import type { Condition } from "./condition.ts";

export function pathEndsWith(suffix: string): Condition {
  return (request) => new URL(request.url).pathname.endsWith(suffix);
}

export function methodIs(method: string): Condition {
  return (request) => request.method === method;
}

export function bodyContains(text: string): Condition {
  // A body can be read only once, and somebody else may need it after us.
  return async (request) => (await request.clone().text()).includes(text);
}
