import { cases, check, fc, must, same, say, show, some } from "kata/checks";
import { Publisher } from "./publisher.ts";

const TOO_LATE =
  "One that subscribes in the middle of a `publish` is too late for that message";

/** All of these have the same name and source, and differ only in identity. */
function spy(react = (_message) => {}) {
  const calls = [];
  const subscriber = (...args) => {
    calls.push(args);
    return react(args[0]);
  };
  return Object.assign(subscriber, { calls });
}

function heard(name, subscriber, messages) {
  const expected = messages.map((message) => [message]);
  same(subscriber.calls, expected, `These are the calls to \`${name}\`.`);
}

/** Plays each move, and compares what everybody has heard with a model. */
function play(moves) {
  const [shop, other] = [new Publisher(), new Publisher()];
  const publishers = { shop, other };
  const audiences = { shop: new Set(), other: new Set() };
  const spies = { a: spy(), b: spy(), c: spy() };
  const due = { a: [], b: [], c: [] };
  for (const [publisher, move, what] of moves) {
    if (move === "subscribe") {
      say(`${publisher}.subscribe(${what});`);
      publishers[publisher].subscribe(spies[what]);
      audiences[publisher].add(what);
    } else {
      say(`${publisher}.publish(${show(what)});`);
      publishers[publisher].publish(what);
      for (const name of audiences[publisher]) due[name].push(what);
    }
    for (const name in spies) heard(name, spies[name], due[name]);
  }
}

const subscribe = (name) => ["shop", "subscribe", name];
const publish = (message) => ["shop", "publish", message];
const message = some.of("kittens", "puppies");
const move = (publisher) =>
  fc.oneof(
    fc.tuple(publisher, some.of("subscribe"), some.of("a", "b", "c")),
    fc.tuple(publisher, some.of("publish"), message),
  );

cases(1, [["kittens"], [""], [" New  Cats\n"], ["error"]], (text) =>
  play([subscribe("a"), publish(text)]),
);

cases(
  2,
  [
    [2, undefined],
    [2, true],
    [2, false],
    [12, undefined],
  ],
  (count, result) => {
    const shop = new Publisher();
    say`// Subscribe ${count} separate spies, all made by one helper function.`;
    if (result !== undefined) say`// Each returns ${result}.`;
    const spies = Array.from({ length: count }, () => spy(() => result));
    for (const subscriber of spies) shop.subscribe(subscriber);
    say('shop.publish("kittens");');
    shop.publish("kittens");
    const called = spies.filter(({ calls }) => calls.length === 1);
    same(called.length, count, "This many of them are called once.");
  },
);

check(
  3,
  [some.list(message, 4)],
  (messages) => play([subscribe("a"), ...messages.map(publish)]),
  { runs: 10 },
);

cases(3, [[]], () => {
  const shop = new Publisher();
  say('// On hearing "kittens", b calls shop.publish("puppies").');
  const b = spy((text) => text === "kittens" && shop.publish("puppies"));
  const spies = { a: spy(), b, c: spy() };
  say("for (const subscriber of [a, b, c]) shop.subscribe(subscriber);");
  for (const name in spies) shop.subscribe(spies[name]);
  say('shop.publish("kittens");');
  shop.publish("kittens");
  for (const name in spies) {
    const messages = spies[name].calls.flat().sort();
    same(messages, ["kittens", "puppies"], `\`${name}\` hears these, sorted.`);
  }
});

cases(
  4,
  [
    [[publish("kittens"), subscribe("a"), publish("kittens")]],
    [[subscribe("a"), publish("kittens"), subscribe("b"), publish("puppies")]],
  ],
  play,
);

cases(TOO_LATE, [[]], () => {
  const shop = new Publisher();
  const late = spy();
  say("shop.subscribe(() => shop.subscribe(late));");
  shop.subscribe(() => shop.subscribe(late));
  say('shop.publish("kittens");');
  shop.publish("kittens");
  heard("late", late, []);
  say('shop.publish("puppies");');
  shop.publish("puppies");
  heard("late", late, ["puppies"]);
});

check(5, [some.list(move(some.of("shop")), 9)], play, {
  examples: [
    [[subscribe("a"), subscribe("a"), subscribe("a"), publish("kittens")]],
  ],
});

check(6, [some.list(move(some.of("shop", "other")), 9)], play);

cases(1, [["shop"], ["other"]], (name) => {
  const shop = new Publisher();
  const inner = name === "shop" ? shop : new Publisher();
  const a = spy();
  let inTime = false;
  say(`${name}.subscribe(a);`);
  inner.subscribe(a);
  say(`shop.subscribe((message) => {
  if (message !== "kittens") return;
  ${name}.publish("puppies");
  expect(a).toHaveBeenCalledWith("puppies");
});
shop.publish("kittens");`);
  shop.subscribe((text) => {
    if (text !== "kittens") return;
    inner.publish("puppies");
    inTime = a.calls.flat().includes("puppies");
  });
  shop.publish("kittens");
  must(inTime, "The inner `publish` returns before `a` has its message.");
});

cases(TOO_LATE, [[]], () => {
  const shop = new Publisher();
  const late = spy();
  say(`shop.subscribe((message) => {
  shop.subscribe(late);
  if (message === "kittens") shop.publish("puppies");
});
shop.publish("kittens");`);
  shop.subscribe((text) => {
    shop.subscribe(late);
    if (text === "kittens") shop.publish("puppies");
  });
  shop.publish("kittens");
  heard("late", late, ["puppies"]);
});

cases(5, [[]], () => {
  const shop = new Publisher();
  const [a, b] = [spy(), spy()];
  const again = () => [a, b].map((one) => shop.subscribe(one));
  say("const again = () => [a, b].map((one) => shop.subscribe(one));");
  say("for (const subscriber of [a, again, b]) shop.subscribe(subscriber);");
  for (const subscriber of [a, again, b]) shop.subscribe(subscriber);
  for (const text of ["kittens", "puppies"]) {
    say`shop.publish(${text});`;
    shop.publish(text);
  }
  heard("a", a, ["kittens", "puppies"]);
  heard("b", b, ["kittens", "puppies"]);
});
