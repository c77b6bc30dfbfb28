import {
  cases,
  check,
  fc,
  follow,
  must,
  named,
  rejects,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { mapOf, setOf } from "./collections.check.ts";
import { functionOf, PLACES } from "./functions.check.ts";
import {
  array,
  build,
  directly,
  echoing,
  graphOf,
  KINDS,
} from "./graphs.check.ts";
import { model, spyFor, standsFor } from "./model.check.ts";
import { arrayOf, nested } from "./nested.check.ts";
import { afterALongTime } from "./time.check.ts";
import { frozen, objectOf, spyOnNames, withPrototype } from "./values.check.ts";
import { walkAsync } from "./walk-async.ts";

const LIKE_WALK = "It follows the rules of `walk`, cycles included";
const PROMISES = "A promise is awaited, and its result is walked";
const REJECTS = "If it rejects, `walkAsync` rejects with the same error";
const ITERABLES = "Each item of an async iterable is walked";
const POSITION =
  "Position decides the order, and not which value is ready first";

function promised(value) {
  if (value instanceof Promise) return value;
  const promise = Promise.resolve(value);
  standsFor.set(promise, [value]);
  return named(`Promise.resolve(${show(value)})`, promise);
}

function stream(items, text = show(items)) {
  const iterable = {
    async *[Symbol.asyncIterator]() {
      yield* items;
    },
  };
  standsFor.set(iterable, items);
  return named(
    `{ async *[Symbol.asyncIterator]() { yield* ${text}; } }`,
    iterable,
  );
}

const promiseOf = (value) => value.map(promised);
const streamOf = (item) => arrayOf(item).map((items) => stream(items));
const READY = [functionOf, objectOf, arrayOf, mapOf, setOf];

/** A kind of container for graphs, and a way to link them. */
function streaming(name) {
  const items = array(`${name}Items`);
  const value = stream(items.value, `${name}Items`);
  say(`const ${name} = ${show(value)};`);
  return { ...items, value };
}
const byPromise = {
  wrap: promised,
  says: (name) => `Promise.resolve(${name})`,
};

async function mustFind(value, expected) {
  const { visited, visit } = spyFor(expected);
  await walkAsync(value, visit);
  same(visited, expected);
}

async function finds(value) {
  const expected = model(value);
  say`const value = ${value};`;
  say`await stringsArrivingIn(value);`;
  await mustFind(value, expected);
  say`await stringsArrivingIn([value, value]);`;
  await mustFind([value, value], [...expected, ...expected]);
}

cases(LIKE_WALK, [[]], async () => {
  const card = { text: "hello", inner: ["there"] };
  say`const card = ${card};`;
  say`await Promise.all([stringsArrivingIn(card), stringsArrivingIn(card)]);`;
  await Promise.all([mustFind(card, model(card)), mustFind(card, model(card))]);
});

check(LIKE_WALK, [objectOf(nested(READY))], finds, {
  runs: 20,
  examples: [
    [""],
    [null],
    [frozen(["b", undefined, "a"])],
    // biome-ignore lint/suspicious/noThenProperty: it only looks like a promise
    [{ then: "x", next: "y" }],
    [withPrototype("null", null)({ a: "x" })],
    [withPrototype('{ b: "y" }', { b: "y" })({ a: "x" })],
    [
      named(
        'Object.assign(["a"], { b: "x" })',
        Object.assign(["a"], { b: "x" }),
      ),
    ],
  ],
});

cases(
  LIKE_WALK,
  PLACES.map((place) => [place]),
  async (place) => {
    const calls = [];
    const bell = named("bell", async () => calls.push("bell"));
    const order = named("order", async (_) => calls.push("order"));
    say`const bell = async () => calls.push("bell");`;
    say`const order = async (_: string) => calls.push("order");`;
    say`await stringsArrivingIn(${[place(bell), place(order)]});`;
    await walkAsync([place(bell), place(order)], () => {});
    same(calls, ["bell"], "This is what is in `calls`.");
  },
);

check(PROMISES, [promiseOf(nested([promiseOf, ...READY]))], finds, {
  runs: 15,
  examples: [
    [promised("")],
    ...PLACES.map((place) => [place(promised(["x"]))]),
  ],
});

check(ITERABLES, [streamOf(nested([streamOf, promiseOf, ...READY]))], finds, {
  runs: 10,
  examples: [
    [stream(["", undefined, null, "a", "a"])],
    [stream([stream(["a"]), "b"])],
    [promised(stream(["a"]))],
    ...PLACES.map((place) => [place(stream(["x"]))]),
  ],
});

// `yield` awaits what it is given, but an iterator written by hand need not.
cases(ITERABLES, [[]], async () => {
  const items = [Promise.resolve("a"), "b"].values();
  const iterator = { next: async () => items.next() };
  say`const items = [Promise.resolve("a"), "b"].values();`;
  say`const iterator = { next: async () => items.next() };`;
  say`await stringsArrivingIn({ [Symbol.asyncIterator]: () => iterator });`;
  await mustFind({ [Symbol.asyncIterator]: () => iterator }, ["a", "b"]);
});

check(
  LIKE_WALK,
  [graphOf([...KINDS, streaming], [directly, byPromise])],
  async (graph) => {
    const a = build(graph);
    say`await stringsArrivingIn(a);`;
    await mustFind(a, model(a));
  },
  { runs: 30 },
);

const anyPlace = some.of(...PLACES, promised, (value) =>
  stream([value, "after"]),
);

check(
  POSITION,
  [anyPlace, fc.shuffledSubarray(["a", "b"], { minLength: 2 })],
  async (place, order) => {
    const finish = {};
    const [a, b] = ["a", "b"].map((name) => {
      const promise = new Promise((resolve) => {
        finish[name] = resolve;
      });
      standsFor.set(promise, [name]);
      return named(name, promise);
    });
    const value = [place(a), place(b)];
    const { visited, visit } = spyFor(model(value));
    say`// a and b are promises that have not resolved yet.`;
    say`const strings = stringsArrivingIn(${value});`;
    const walking = follow(walkAsync(value, visit));
    for (const name of order) {
      await turn();
      must(walking.state === "pending", "It settles before the last visit.");
      say(`// After a moment, ${name} resolves to "${name}".`);
      finish[name](name);
    }
    await turn();
    must(walking.state === "fulfilled", "It does not resolve.");
    same(visited, model(value));
  },
  { runs: 20 },
);

const anyError = some.of(
  new Error("lost"),
  new RangeError("lost"),
  new TypeError("lost"),
  "lost",
  undefined,
  0,
);

check(
  REJECTS,
  [anyPlace, anyError],
  async (place, error) => {
    let lost = true;
    const track = named("track", () =>
      lost ? Promise.reject(error) : "found",
    );
    const value = place(track);
    say`const error = ${error};`;
    say`let lost = true;`;
    say`const track = () => (lost ? Promise.reject(error) : "found");`;
    say`const value = ${value};`;
    say`await stringsArrivingIn(value);`;
    const reason = await rejects(walkAsync(value, () => {}));
    must(
      reason === error,
      () => `It rejects with ${show(reason)}, and not with that very error.`,
    );
    say`lost = false;`;
    lost = false;
    say`await stringsArrivingIn(value);`;
    await mustFind(value, model(value));
  },
  { runs: 15 },
);

check(
  REJECTS,
  [anyPlace],
  async (place) => {
    const error = new Error("lost");
    const lost = named("lost", Promise.reject(error));
    lost.catch(() => {});
    say`const lost = Promise.reject(new Error("lost"));`;
    say`lost.catch(() => {});`;
    say`await stringsArrivingIn(${place(lost)});`;
    same(await rejects(walkAsync(place(lost), () => {})), error);
  },
  { runs: 9 },
);

check(
  "If reading it fails, `walkAsync` rejects too",
  [anyPlace, anyError],
  async (place, error) => {
    async function* post() {
      yield "card";
      throw error;
    }
    const value = place(named("post()", post()));
    say`async function* post() { yield "card"; throw ${error}; }`;
    say`await stringsArrivingIn(${value});`;
    same(await rejects(walkAsync(value, () => {})), error);
  },
  { runs: 9 },
);

cases(
  LIKE_WALK,
  [[(inner) => [inner]], [promised], [(inner) => stream([inner])]],
  async (place) => {
    const { echo, mustBeCalledOnce } = echoing(place);
    say`await stringsArrivingIn(echo);`;
    await mustFind(echo, []);
    mustBeCalledOnce();
  },
);

cases(LIKE_WALK, [[]], async () => {
  const { probe, lookalikes } = spyOnNames();
  await walkAsync([probe], () => {});
  const values = lookalikes(["y", true]);
  say`await stringsArrivingIn(${values});`;
  await mustFind(values, model(values));
});

cases(LIKE_WALK, [[]], async () => {
  class Oven {
    make = "range";
    get code() {
      return "4071";
    }
    next() {
      return { done: true };
    }
  }
  say`class Oven {`;
  say`  make = "range";`;
  say`  get code() { return "4071"; }`;
  say`  next() { return { done: true }; }`;
  say`}`;
  say`await stringsArrivingIn(new Oven());`;
  await mustFind(new Oven(), ["range"]);
});

cases("`walkAsync` resolves only after the last visit", [[]], async () => {
  const never = named("never", new Promise(() => {}));
  say`const never = new Promise(() => {});`;
  for (const value of [never, stream([never])]) {
    const call = `stringsArrivingIn(${show(value)});`;
    const state = await afterALongTime(call, () => walkAsync(value, () => {}));
    must(
      state === "pending",
      "It stops waiting for a value that is on its way.",
    );
  }
});
