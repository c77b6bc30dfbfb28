import { cases, check, named, same, say, some } from "kata/checks";
import { finds, findsEach, mustFind } from "./model.check.ts";
import {
  frozen,
  NOTE_WORDS,
  objectOf,
  spyOnNames,
  withPrototype,
} from "./values.check.ts";
import { walk } from "./walk.ts";

const EVERY_FIELD =
  "visit every field of an object, in order, whatever the field is called";
const FIELDS = "an object's fields are exactly what `Object.values` lists";

function visits(value) {
  say`// stringsIn walks a value with a spy, and returns what the spy saw.`;
  finds(value);
}

check(EVERY_FIELD, [objectOf(some.text, 6)], visits);

cases(EVERY_FIELD, [[true], [false], [undefined]], (answer) => {
  const calls = [];
  say`walk({ a: "x", b: "y" }, (...given) => {`;
  say`  calls.push(given);`;
  say`  return ${answer};`;
  say`});`;
  walk({ a: "x", b: "y" }, (...given) => {
    calls.push(given);
    return answer;
  });
  say`calls;`;
  same(calls, [["x"], ["y"]]);
});

cases(
  FIELDS,
  [
    [frozen({ b: "x", a: "y" })],
    [named('{ a: "x", [Symbol("b")]: "y" }', { a: "x", [Symbol("b")]: "y" })],
    [
      named('{ get a() { return "x"; } }', {
        get a() {
          return "x";
        },
      }),
    ],
    [withPrototype("null", null)({ a: "x" })],
    [withPrototype('{ a: "y", b: "z" }', { a: "y", b: "z" })({ a: "x" })],
  ],
  visits,
);

cases(EVERY_FIELD, [[]], () => {
  const { probe, lookalikes } = spyOnNames();
  walk(probe, () => {});
  findsEach(lookalikes(NOTE_WORDS));
});

cases(EVERY_FIELD, [[{ a: "x", b: "y" }]], (value) => {
  say`const value = ${value};`;
  say`walk(value, () => {});`;
  walk(value, () => {});
  say`value.b = "z";`;
  value.b = "z";
  say`walk(value, (text) => visited.push(text));`;
  mustFind(value, ["x", "z"]);
});

cases(EVERY_FIELD, [[{ a: "x", b: "y" }]], (value) => {
  const visited = [];
  say`walk(${value}, (text) => {`;
  say`  visited.push(text);`;
  say`  if (visited.length === 1) walk({ c: "z" }, () => {});`;
  say`});`;
  walk(value, (text) => {
    if (visited.push(text) === 1) walk({ c: "z" }, () => {});
  });
  same(visited, ["x", "y"], "This is what is in `visited`.");
});
