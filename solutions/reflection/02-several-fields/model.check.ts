import { must, same, say } from "kata/checks";
import { walk } from "./walk.ts";

/** The strings that a walk should find, by the rules of the whole chapter. */
export function model(value, ancestors = []) {
  if (typeof value === "string") return [value];
  if (Object(value) !== value || ancestors.includes(value)) return [];
  return inside(value).flatMap((child) => model(child, [...ancestors, value]));
}

function inside(value) {
  if (standsFor.has(value)) return standsFor.get(value);
  if (typeof value === "function") return value.length === 0 ? [value()] : [];
  if (value instanceof Map || value instanceof Set) return [...value.values()];
  return Object.values(value);
}

/** What is in a value that is too deep for the model, or that arrives later. */
export const standsFor = new WeakMap();

/** A spy with a guard: it stops a walk that goes well past the expected end. */
export function spyFor(expected) {
  const visited = [];
  function visit(text, ...more) {
    must(more.length === 0, "It gives `visit` more than the string.");
    if (visited.push(text) > expected.length + 5) same(visited, expected);
  }
  return { visited, visit };
}

export function mustFind(value, expected, did = "") {
  const { visited, visit } = spyFor(expected);
  walk(value, visit);
  same(visited, expected, did);
}

/** The second walk shows whether the first changed or remembered anything. */
export function finds(value, expected = model(value)) {
  say`const value = ${value};`;
  say`stringsIn(value);`;
  mustFind(value, expected);
  say`stringsIn(value);`;
  mustFind(value, expected, "The first walk is right, and the second is not.");
}

/** Tries many values, and tells only of the first that goes wrong. */
export function findsEach(values) {
  for (const value of values) {
    try {
      mustFind(value, model(value));
    } catch (error) {
      say`walk(${value}, (text) => visited.push(text));`;
      throw error;
    }
  }
}
