import { fc, some } from "kata/checks";

export const OTHER_PRIMITIVES = [
  0,
  1,
  true,
  false,
  null,
  undefined,
  Number.NaN,
  0n,
  4n,
  Symbol("a"),
];

export const leaf = fc.oneof(
  { weight: 2, arbitrary: some.text },
  some.of(...OTHER_PRIMITIVES),
);
