// Inputs that favour what breaks real code. Each pool is small, so that items repeat, and starts with its simplest.
import * as fc from "fast-check";
import { must } from "./assertions.ts";
import { Pool } from "./pool.ts";

const of = <const T>(...pool: readonly T[]): fc.Arbitrary<T> => new Pool(pool);

export const some = {
  of,
  /** Whole, from zero up, on both sides of the usual limits, and such that sorting them as text goes wrong. */
  count: of(0, 1, 2, 3, 0, 1, 5, 7, 9, 10, 11, 20, 99, 100, 101, 1000, 2 ** 31, 2 ** 32 + 1),
  /** The fractions are exact in binary, so that the order of a sum does not matter. */
  number: of(0, 1, 2, -1, 0, 3, -2, 5, 10, 0.5, -1.5, 0.125, 100, -100, 2 ** 31),
  /** Never empty or padded. Some are prefixes of others, or differ only in case. */
  word: of("a", "b", "ab", "A", "abc", "Ab", "tea", "team", "0", "10", "9"),
  text: of(
    ...(["a", "", "b", "ab", "A", " ", " a", "a ", "a b", "a  b", "0", "a.b", "axb", ".*", "(", "a+b", "$&"] as const),
    ...(["a/b", "a\\b", "a:b", "a=b&c", "a,b", "50%", "%20", "#1", "a?", '"', "'", "é", "😀", "null"] as const),
  ),
  /** Names that an object has already, or that make it look like something else. */
  key: of(
    "a",
    "b",
    "ab",
    "A",
    "values",
    "length",
    "size",
    "constructor",
    "toString",
    "__proto__",
    "hasOwnProperty",
    "0",
  ),
  /** Anything that a list might hold, most of it falsy. */
  item: of<unknown>(1, 0, "a", "", undefined, null, false, 2, true, Number.NaN),
  list: <T>(item: fc.Arbitrary<T>, maxLength = 6, minLength = 0): fc.Arbitrary<T[]> =>
    fc.noBias(fc.array(item, { minLength, maxLength, size: "max" })),
};

/** A copy whose methods work only when they are called on it, as those of a real class would. */
export function needsThis<T extends object>(methods: T): T {
  const prototype = {};
  const collaborator = Object.create(prototype);
  for (const [name, member] of Object.entries(methods)) {
    if (typeof member !== "function") collaborator[name] = member;
    else
      Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]): unknown {
        must(this === collaborator, `It calls \`${name}\` apart from its object. A class's method needs its \`this\`.`);
        return Reflect.apply(member, collaborator, args);
      });
  }
  return collaborator;
}
