import { cases, check, must, named, same, say, some } from "kata/checks";
import { callAll } from "./call-all.ts";
import { anyItem, asBody, range, sameList } from "./lists.check.ts";

const ONCE = "call each function once, from first to last";
const RESULTS = "return their results in the same order";

const giving = (item) => named(`() => ${asBody(item)}`, () => item);

cases(ONCE, [[]], () => {
  let count = 0;
  const tick = () => ++count;
  say`let count = 0;`;
  say`const tick = () => ++count;`;
  say`callAll([tick, tick]);`;
  same(callAll([tick, tick]), [1, 2]);
  say`callAll([tick]);`;
  same(callAll([tick]), [3]);
});

check(RESULTS, [some.list(anyItem)], (items) => {
  const functions = items.map(giving);
  say`callAll(${functions});`;
  same(callAll(functions), items);
});

cases(RESULTS, [[12], [1001]], (length) => {
  say`callAll(Array.from({ length: ${length} }, (_, at) => () => at));`;
  sameList(callAll(range(length).map((at) => () => at)), range(length));
});

check(ONCE, [some.list(some.item)], (items) => {
  const calls = [];
  const functions = items.map((item, at) => () => {
    calls.push(at);
    return item;
  });
  say`// Each function also pushes its index onto calls.`;
  say`callAll(${items.map(giving)});`;
  callAll(functions);
  say`calls;`;
  same(calls, range(items.length));
});

cases("a function that takes nothing", [[]], () => {
  say`callAll([(...given: unknown[]) => given.length]);`;
  same(callAll([(...given) => given.length]), [0]);
});

cases("`callAll` will not change the list", [[]], () => {
  const original = ["a", "b", "c"].map(giving);
  const functions = [...original];
  say`const functions = ${functions};`;
  say`callAll(functions);`;
  callAll(functions);
  must(
    functions.length === 3 &&
      original.every((one, at) => one === functions[at]),
    "It changes the list that it was given.",
  );
  say`callAll(Object.freeze(functions)); // any change now throws`;
  callAll(Object.freeze(functions));
});

cases(RESULTS, [[]], () => {
  let count = 0;
  const ticks = [() => ++count];
  const inner = () => callAll(ticks);
  say`let count = 0;`;
  say`const ticks = [() => ++count];`;
  say`const inner = () => callAll(ticks);`;
  say`callAll([inner, inner, () => 0]);`;
  same(callAll([inner, inner, () => 0]), [[1], [2], 0]);
});
