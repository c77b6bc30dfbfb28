import type { Condition } from "./condition.ts";

export function and(...conditions: Condition[]): Condition {
  return async (request) => {
    for (const condition of conditions) {
      if (!(await condition(request))) return false;
    }
    return true;
  };
}

export function or(...conditions: Condition[]): Condition {
  return async (request) => {
    for (const condition of conditions) {
      if (await condition(request)) return true;
    }
    return false;
  };
}
