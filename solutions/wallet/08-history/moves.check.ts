import { fc, some } from "kata/checks";

/** A list of things to do to a wallet, each with an amount. */
export const moves = (...kinds) =>
  some.list(fc.tuple(some.of(...kinds), some.count));
