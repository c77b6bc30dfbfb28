import { callAll } from "./call-all.ts";

export function inStartOrder<T>(
  tasks: readonly (() => Promise<T>)[],
): Promise<T[]> {
  return Promise.all(callAll(tasks));
}
