import { cases, must, say } from "kata/checks";
import { mustFind } from "./model.check.ts";

const FIELDS =
  "`make` and `_serial` are visited, as fields set up by a parent class would be";
const NOT_CALLED = "Neither it nor `describe` is called";

cases(FIELDS, [[]], () => {
  class Oven {
    static kind = "static";
    _parts = ["door"];
  }
  class Range extends Oven {
    make = { name: "range" };
  }
  say`class Oven { static kind = "static"; _parts = ["door"]; }`;
  say`class Range extends Oven { make = { name: "range" }; }`;
  say`stringsIn([new Range(), new Oven()]);`;
  mustFind([new Range(), new Oven()], ["door", "range", "door"]);
});

// These include the names that other code looks for, and calls if it finds them.
const NAMES = [
  "describe",
  "toString",
  "toJSON",
  "valueOf",
  "values",
  "entries",
  "keys",
  "forEach",
  "size",
  "length",
];

for (const form of ["", "get "]) {
  cases(
    NOT_CALLED,
    NAMES.map((name) => [name]),
    (name) => {
      let calls = 0;
      function member() {
        calls += 1;
        return ["4071"];
      }
      class Oven {
        make = "range";
      }
      class Range extends Oven {}
      Object.defineProperty(
        Oven.prototype,
        name,
        form ? { get: member } : { value: member },
      );
      say`class Oven {`;
      say`  make = "range";`;
      say(`  ${form}${name}() { calls += 1; return ["4071"]; }`);
      say`}`;
      say`class Range extends Oven {}`;
      say`stringsIn([new Oven(), new Range()]);`;
      mustFind([new Oven(), new Range()], ["range", "range"]);
      must(calls === 0, `It calls \`${name}\`.`);
    },
  );
}
