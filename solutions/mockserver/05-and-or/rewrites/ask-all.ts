import type { Condition } from "./condition.ts";

function ask(conditions: Condition[], request: Request): Promise<boolean[]> {
  return Promise.all(conditions.map((condition) => condition(request)));
}

export function and(...conditions: Condition[]): Condition {
  return async (request) => (await ask(conditions, request)).every(Boolean);
}

export function or(...conditions: Condition[]): Condition {
  return async (request) => (await ask(conditions, request)).some(Boolean);
}
