// Waiting for a learner's promises, which may never settle.
import { Broken } from "./assertions.ts";

// Checks may fake these.
const { setTimeout, clearTimeout, setImmediate } = globalThis;
/** Ample for loopback on a busy machine, and short of the limit at which the whole process is stopped. */
const PATIENCE_MS = 2500;

/** Lets every promise that can settle without a timer or the network do so. */
export const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export interface Followed<T> {
  state: "pending" | "fulfilled" | "rejected";
  value?: T;
  reason?: unknown;
}

/** An object that keeps up with the promise, to be looked at after a `turn`. */
export function follow<T>(promise: PromiseLike<T>): Followed<T> {
  const followed: Followed<T> = { state: "pending" };
  Promise.resolve(promise).then(
    (value) => Object.assign(followed, { state: "fulfilled", value }),
    (reason: unknown) => Object.assign(followed, { state: "rejected", reason }),
  );
  return followed;
}

/** For a promise that waits on real input or output. */
export function within<T>(promise: PromiseLike<T>, did = "It goes on waiting, and never settles."): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(Object.assign(new Broken(did), { slow: true })), PATIENCE_MS);
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
