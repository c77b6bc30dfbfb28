import { named, show } from "kata/checks";

/** A value as the body of an arrow function, where braces need brackets. */
const asBody = (value) => show(value).replace(/^\{.*/s, "($&)");

export const returning = (result) =>
  named(`() => ${asBody(result)}`, () => result);

export const functionOf = (result) => result.map(returning);

/** Each puts a value somewhere, with a string after it where there is room. */
export const PLACES = [
  (value) => value,
  (value) => ({ a: value, b: "after" }),
  (value) => [value, "after"],
  (value) =>
    new Map([
      [1, value],
      [2, "after"],
    ]),
  (value) => new Set([value, "after"]),
  (value) => returning(value),
  (value) => ({ a: [returning([value])], b: "after" }),
];
