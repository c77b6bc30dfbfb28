import { cases, say } from "kata/checks";
import { sameList } from "./lists.check.ts";

/** A spread with a guard: it gives up a little after the expected end. */
export function spread(generator, expectedLength) {
  const items = [];
  for (const item of generator) {
    if (items.push(item) > expectedLength + 2) break;
  }
  return items;
}

export function yields(generator, expected) {
  sameList(spread(generator, expected.length), expected);
}

/**
 * Pauses one generator after `pause` items, starts another, and then reads the
 * rest of each. Both are given as a call, its function, and all of its items.
 */
function keepsItsPlace(
  pause,
  [call, make, items],
  [otherCall, makeOther, others],
) {
  say(`const paused = ${call};`);
  const paused = make();
  for (let read = 0; read < pause; read++) {
    say`paused.next();`;
    paused.next();
  }
  say(`const other = ${otherCall};`);
  const other = makeOther();
  say`other.next();`;
  other.next();
  say`[...paused];`;
  yields(paused, items.slice(pause));
  say`[...other];`;
  yields(other, others.slice(1));
}

/** Wherever `one` is paused, neither its twin nor `different` disturbs it. */
export function checkSideBySide(rule, one, different) {
  const [, , items] = one;
  const list = items.flatMap((_, pause) => [
    [pause, one, one],
    [pause, one, different],
  ]);
  cases(rule, list, keepsItsPlace);
}

/** Keeps a copy of each array, and overwrites the one that was handed out. */
export function spreadSpoiling(call, generator, filler, expectedLength) {
  say`const copies = [];`;
  say(`for (const array of ${call}) {`);
  say`  copies.push([...array]);`;
  say`  array.fill(${filler});`;
  say`}`;
  say`copies;`;
  const copies = [];
  for (const array of generator) {
    if (copies.push([...array]) > expectedLength + 2) break;
    if (!Object.isFrozen(array)) array.fill(filler);
  }
  return copies;
}
