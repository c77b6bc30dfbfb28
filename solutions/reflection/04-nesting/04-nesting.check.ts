import { cases, check, named, say } from "kata/checks";
import { leaf } from "./leaves.check.ts";
import { finds, findsEach, mustFind } from "./model.check.ts";
import { bury, nested } from "./nested.check.ts";
import { frozen, objectOf, spyOnNames, withPrototype } from "./values.check.ts";
import { walk } from "./walk.ts";

class Tin {}

const withField = (text, object) =>
  named(
    `Object.assign(${text}, { label: "x" })`,
    Object.assign(object, { label: "x" }),
  );

check(1, [objectOf(leaf)], (box) => finds({ box }), { runs: 20 });

cases(1, [[]], () => {
  const box = { item: "tea" };
  say`const box = ${box};`;
  say`stringsIn({ left: box, right: box });`;
  mustFind({ left: box, right: box }, ["tea", "tea"]);
});

cases(2, [[6], [20], [200], [1100]], (levels) => {
  say`let value: unknown = "gold";`;
  say`for (let level = 0; level < ${levels}; level++) value = { inner: value };`;
  say`stringsIn(value);`;
  mustFind(bury("gold", levels), ["gold"]);
});

check(3, [objectOf(nested([objectOf], 3))], finds, {
  runs: 25,
  examples: [[{ a: { b: { c: "x", d: "y" }, e: "z" }, f: {}, g: { h: "x" } }]],
});

cases(
  4,
  [
    [withPrototype("null", null)({ a: { b: "x" } })],
    [withPrototype("Tin.prototype", Tin.prototype)({ a: { b: "x" } })],
    [withPrototype('{ b: "y" }', { b: "y" })({ a: "x" })],
    [frozen({ a: "x" })],
    [["x", { a: "y" }]],
    [withField('["a"]', ["a"])],
    [withField('new Error("a")', new Error("a"))],
    [withField("new Date(0)", new Date(0))],
    [withField("/a/", /a/)],
    [withPrototype("null", null)({})],
    [new Error("a")],
    [new Date(0)],
    [/a/],
  ],
  (object) => {
    finds(object);
    finds({ inner: object, last: "z" });
  },
);

cases(1, [[]], () => {
  const { probe, lookalikes } = spyOnNames();
  walk({ box: probe }, () => {});
  const boxes = lookalikes(["y", true, 0, 1, { a: "y" }, ["y"]]);
  findsEach(boxes.map((box) => ({ box })));
});

cases(1, [[]], () => {
  const value = { box: { item: "tea" } };
  finds(value);
  say`value.box.item = "jam";`;
  value.box.item = "jam";
  say`stringsIn(value);`;
  mustFind(value, ["jam"]);
});
