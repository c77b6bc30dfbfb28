import { fc, some } from "kata/checks";
import { leaf } from "./leaves.check.ts";
import { objectOf } from "./values.check.ts";

export const arrayOf = (item) => some.list(item, 3);

/** A value of up to `depth` levels, each made by one of the `kinds`. */
export function nested(kinds, depth = 2) {
  if (depth === 0) return leaf;
  const child = nested(kinds, depth - 1);
  return fc.oneof(
    { withCrossShrink: true },
    leaf,
    ...kinds.map((kind) => kind(child)),
  );
}

export const plainData = nested([objectOf, arrayOf]);

export function bury(value, levels, wrap = (inner) => ({ inner })) {
  let buried = value;
  for (let level = 0; level < levels; level++) buried = wrap(buried);
  return buried;
}
