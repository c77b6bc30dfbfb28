import { say } from "kata/checks";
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

/** Reads one generator while another, made by the same call, is paused. */
export function keepsItsPlace(call, make, expected) {
  say(`const paused = ${call};`);
  const paused = make();
  say`paused.next();`;
  paused.next();
  say(`[...${call}];`);
  yields(make(), expected);
  say`[...paused];`;
  yields(paused, expected.slice(1));
}
