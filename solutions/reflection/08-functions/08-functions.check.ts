import { cases, check, named, same, say } from "kata/checks";
import { mapOf, setOf } from "./collections.check.ts";
import { functionOf, PLACES, returning } from "./functions.check.ts";
import { finds, model, mustFind } from "./model.check.ts";
import { arrayOf, nested, plainData } from "./nested.check.ts";
import { objectOf } from "./values.check.ts";

const anything = nested([functionOf, objectOf, arrayOf, mapOf, setOf]);
const everyPlace = PLACES.map((place) => [place]);

check(1, [functionOf(plainData)], (make) => finds({ make }), {
  runs: 20,
  examples: [
    [returning("")],
    [named('(size = "small") => size', (size = "small") => size)],
    [named('(...rest: string[]) => ["x", rest]', (...rest) => ["x", rest])],
    [
      named('function make() { return "x"; }', function make() {
        return "x";
      }),
    ],
  ],
});

for (const result of ["ding", undefined, ["ding"]]) {
  cases(3, everyPlace, (place) => {
    let rings = 0;
    const bell = named("bell", () => {
      rings += 1;
      return result;
    });
    say`const bell = () => { rings += 1; return ${result}; };`;
    say`stringsIn(${place(bell)});`;
    mustFind(place(bell), model(place(result)));
    same(rings, 1, "This is `rings`.");
  });
}

cases(1, [[]], () => {
  let count = 0;
  const value = [[() => `a${++count}`], () => `b${++count}`];
  say`let count = 0;`;
  say`const value = [[() => "a" + ++count], () => "b" + ++count];`;
  say`stringsIn(value);`;
  mustFind(value, ["a1", "b2"]);
  say`stringsIn(value);`;
  mustFind(value, ["a3", "b4"]);
});

check(2, [objectOf(anything)], finds, {
  runs: 30,
  examples: [
    [returning(returning(returning("x")))],
    [{ values: returning(["x"]), toJSON: returning("y"), a: "z" }],
    [new Map([[returning("key"), returning("x")]])],
    [
      named(
        'new (class { make = () => "x"; })()',
        new (class {
          make = () => "x";
        })(),
      ),
    ],
  ],
});

cases(2, [[]], () => {
  const bell = () => "ding";
  say`const bell = () => "ding";`;
  say`stringsIn([bell, bell]);`;
  mustFind([bell, bell], ["ding", "ding"]);
});

cases(4, everyPlace, (place) => {
  const calls = [];
  const one = named("one", (a) => calls.push(a));
  const two = named("two", (a, b) => calls.push(a, b));
  say`const one = (a: string) => calls.push(a);`;
  say`const two = (a: string, b: string) => calls.push(a, b);`;
  for (const value of [place(one), place(two)]) {
    say`stringsIn(${value});`;
    mustFind(value, model(value));
    same(calls, [], "This is what is in `calls`.");
  }
});
