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

// A class may have an ordinary field, none at all, or one that backs the member.
const members = NAMES.flatMap((name) =>
  ["", "get "].flatMap((form) =>
    ["make", undefined, `_${name}`].map((field) => [form, name, field]),
  ),
);

cases(NOT_CALLED, members, (form, name, field) => {
  let calls = 0;
  function member() {
    calls += 1;
    return ["4071"];
  }
  class Oven {
    constructor() {
      if (field) this[field] = "range";
    }
  }
  class Range extends Oven {}
  Object.defineProperty(
    Oven.prototype,
    name,
    form ? { get: member } : { value: member },
  );
  say`class Oven {`;
  if (field) say(`  ${field} = "range";`);
  say(`  ${form}${name}() { calls += 1; return ["4071"]; }`);
  say`}`;
  say`class Range extends Oven {}`;
  say`stringsIn([new Oven(), new Range()]);`;
  mustFind([new Oven(), new Range()], field ? ["range", "range"] : []);
  must(calls === 0, `It calls \`${name}\`.`);
});

cases(NOT_CALLED, [[]], () => {
  let code = "4071";
  class Oven {
    get code() {
      return code;
    }
    set code(next) {
      code = next;
    }
  }
  say`class Oven {`;
  say`  #code = "4071";`;
  say`  get code() { return this.#code; }`;
  say`  set code(next) { this.#code = next; }`;
  say`}`;
  say`stringsIn(new Oven());`;
  mustFind(new Oven(), []);
});
