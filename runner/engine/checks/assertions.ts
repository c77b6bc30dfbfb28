// The few ways in which a check can fail. Each says what the learner's code did.
import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { show } from "./show.ts";

export class Broken extends Error {
  override name = "Broken";
  readonly values: { expected: string; received: string } | undefined;
  /** Each further try would cost the same wait, so such a case is not shrunk. */
  slow = false;

  constructor(did: string, values?: Broken["values"]) {
    super(did);
    this.values = values;
  }
}

/** `did` is a sentence on what their code did, such as "It changed the list that it was given." */
export function must(holds: unknown, did: string | (() => string)): asserts holds {
  if (!holds) throw new Broken(typeof did === "string" ? did : did());
}

/** Compares as `toEqual` does, except that 0 is -0. */
export function same(received: unknown, expected: unknown, did = ""): void {
  // Vitest's matcher is the judge, but is too slow to ask thousands of times a save.
  if (received === expected || isDeepStrictEqual(received, expected)) return;
  try {
    expect(withPlainZeros(received)).toEqual(withPlainZeros(expected));
  } catch {
    const from = firstDifference(received, expected);
    const part = (value: unknown): string => show(from > 0 && Array.isArray(value) ? value.slice(from) : value);
    const where = from > 0 ? `The two lists differ from index ${from} on.` : "";
    throw new Broken(`${did} ${where}`.trim(), { expected: part(expected), received: part(received) });
  }
}

/** Zero unless both are lists, and agree on more than there is room to show. */
function firstDifference(received: unknown, expected: unknown): number {
  if (!Array.isArray(received) || !Array.isArray(expected)) return 0;
  const index = expected.findIndex((item, at) => at >= received.length || !isDeepStrictEqual(item, received[at]));
  const from = index < 0 ? expected.length : index;
  return from > 10 ? from : 0;
}

function withPlainZeros(value: unknown, depth = 0): unknown {
  if (value === 0) return 0;
  if (depth > 4 || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withPlainZeros(item, depth + 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withPlainZeros(item, depth + 1)]));
}

type Class = abstract new (...args: never[]) => unknown;

/** Returns what was thrown. */
export function throws(action: () => unknown, kind?: Class): unknown {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    return ofKind(error, kind, "throw");
  }
  throw new Broken(`It should throw${kind ? ` ${kind.name}` : ""}, and instead it returns ${show(result)}.`);
}

/** Resolves to the reason. */
export function rejects(promise: PromiseLike<unknown>, kind?: Class): Promise<unknown> {
  return Promise.resolve(promise).then(
    (result) => {
      throw new Broken(`It should reject${kind ? ` with ${kind.name}` : ""}, and instead it gives ${show(result)}.`);
    },
    (error: unknown) => ofKind(error, kind, "reject with"),
  );
}

function ofKind(error: unknown, kind: Class | undefined, verb: string): unknown {
  if (error instanceof Broken) throw error;
  must(!kind || error instanceof kind, () => `It should ${verb} ${kind?.name}, and not ${show(error)}.`);
  return error;
}
