import { cases, check, named, say, some } from "kata/checks";
import { mapOf, setOf } from "./collections.check.ts";
import { finds, mustFind } from "./model.check.ts";
import { arrayOf, nested } from "./nested.check.ts";
import { objectOf } from "./values.check.ts";

const anything = nested([objectOf, arrayOf, mapOf, setOf]);
const mapSubclass = named(
  'new (class extends Map<string, string> {})([["a", "x"]])',
  new (class extends Map {})([["a", "x"]]),
);
const setSubclass = named(
  'new (class extends Set<string> {})(["x"])',
  new (class extends Set {})(["x"]),
);

cases(
  1,
  [
    [new Map([[{ id: "key" }, "x"]])],
    [
      new Map([
        ["a", "x"],
        ["b", "x"],
      ]),
    ],
    [mapSubclass],
  ],
  finds,
);

check(2, [mapOf(some.word, 5)], finds, { runs: 15 });

// An object would put these keys in another order, or take two of them for one.
cases(
  2,
  [
    [["2", "1"]],
    [["b", "a"]],
    [["b", "1"]],
    [[1, "1"]],
    [["__proto__", "a"]],
    [[{}, {}]],
    [[Symbol("a"), "a"]],
  ],
  ([first, second]) => finds(new Map().set(first, "x").set(second, "y")),
);

check(4, [setOf(some.text, 5)], finds, {
  runs: 15,
  examples: [[new Set(["b", "", "2", "1"])], [setSubclass]],
});

check(3, [mapOf(anything)], finds, { runs: 25 });

check(5, [setOf(anything)], finds, {
  runs: 25,
  examples: [[new Set([["a", "b"], "a", undefined, { c: "a" }])]],
});

cases(5, [[new Set(["x"])], [new Map([[1, "x"]])]], (inner) => {
  say`const inner = ${inner};`;
  say`stringsIn(new Set([inner, [inner]]));`;
  mustFind(new Set([inner, [inner]]), ["x", "x"]);
});

// Having a Map's methods does not make an object a Map.
cases(
  "`ages instanceof Map` can tell",
  [["values"], ["entries"], ["forEach"]],
  (method) => {
    class Shelf {
      label = "x";
      size = 1;
      [method]() {
        return ["y"];
      }
    }
    say(`class Shelf { label = "x"; size = 1; ${method}() { return ["y"]; } }`);
    say`stringsIn(new Shelf());`;
    mustFind(new Shelf(), ["x"]);
  },
);

cases("`ages instanceof Map` can tell", [[]], () => {
  class Shelf {
    label = "x";
    size = 1;
  }
  const methods = ["get", "set", "add", "has", "keys", "values", "entries"];
  for (const name of methods)
    Object.defineProperty(Shelf.prototype, name, { value: () => ["y"] });
  say`class Shelf { label = "x"; size = 1; /* and some methods */ }`;
  say(`// Each of ${methods.join(", ")} returns ["y"].`);
  say`stringsIn(new Shelf());`;
  mustFind(new Shelf(), ["x"]);
});
