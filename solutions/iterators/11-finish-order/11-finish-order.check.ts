import {
  cases,
  check,
  cleanUp,
  follow,
  must,
  named,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { collect } from "./collect.ts";
import { inFinishOrder } from "./finish-order.ts";
import { anyItem, range } from "./lists.check.ts";
import {
  afterALongTime,
  anyError,
  failingWith,
  finishingOrder,
  giving,
  neverFinishing,
  sequenced,
  someNames,
} from "./tasks.check.ts";

/** Collects from tasks that need no sequencer, and says how that ended. */
async function collected(results, text) {
  say(`const { seen, done } = collect(${text});`);
  const { seen, done } = collect(results);
  const ending = follow(done);
  say`await sequencer.finish();`;
  await turn();
  return { seen, ...ending };
}

const run = (tasks, text = show(tasks)) =>
  collected(inFinishOrder(tasks), `inFinishOrder(${text})`);

function mustGive({ seen, state, reason }, expected) {
  must(state !== "rejected", () => `It throws ${show(reason)}.`);
  same(seen, expected, "This is what is in `seen`.");
  must(state === "fulfilled", "It never ends.");
}

function mustThrow({ seen, state, reason }, before, error) {
  same(seen, before, "This is what is in `seen`.");
  must(state === "rejected", "`done` should reject, and does not.");
  must(
    reason === error,
    () => `It throws ${show(reason)}, and not the very same ${show(error)}.`,
  );
}

function watchForUnhandled() {
  const reasons = [];
  const note = (reason) => reasons.push(reason);
  process.on("unhandledRejection", note);
  cleanUp(() => process.off("unhandledRejection", note));
  return (errors) =>
    must(
      !errors.some((error) => reasons.includes(error)),
      "The failure becomes an unhandled rejection.",
    );
}

function describe({ state, value, reason }) {
  if (state === "pending") return "still be waiting";
  if (state === "rejected") return `throw ${show(reason)}`;
  return value.done ? "be done" : `give ${show(value.value)}`;
}

/**
 * Finishes the tasks in `order`, with `asks[n]` more calls of `next()` after
 * the nth, and then reads to the end or to the first failure.
 */
async function follows(order, asks, failing = []) {
  const { tasks, errors, finish } = sequenced(order, failing);
  const mustBeHandled = watchForUnhandled();
  const failsAt = order.findIndex((name) => errors[name]);
  const mostAsks = failsAt === -1 ? order.length + 1 : failsAt + 1;
  const answers = [];
  let finished = 0;

  function expected(at) {
    if (at === order.length && finished === at) return "be done";
    if (at >= finished) return "still be waiting";
    return at === failsAt
      ? `throw ${show(errors[order[at]])}`
      : `give ${show(order[at])}`;
  }
  function compare() {
    for (const [at, answer] of answers.entries()) {
      const [should, does] = [expected(at), describe(answer)];
      must(
        does === should,
        `By now next${at + 1} should ${should}, and not ${does}.`,
      );
    }
    mustBeHandled(Object.values(errors));
  }
  async function ask(times) {
    for (let left = times; left > 0 && answers.length < mostAsks; left--) {
      say`const next${answers.length + 1} = results.next();`;
      answers.push(follow(results.next()));
      await turn();
      compare();
    }
  }

  say`const results = inFinishOrder(${tasks});`;
  const results = inFinishOrder(tasks);
  await ask(1);
  for (const name of order) {
    await finish(name);
    finished += 1;
    compare();
    await ask(asks[finished - 1]);
  }
  await ask(mostAsks);
}

const PROMPTLY = [1, 1, 1, 1];
const nowAndThen = some.list(some.of(0, 1, 2, 0), 4, 4);

cases(1, [[]], async () => {
  const tasks = ["a", "b"].map(giving);
  say`const tasks = ${tasks};`;
  say`const other = collect(inFinishOrder(tasks));`;
  const other = collect(inFinishOrder(tasks));
  mustGive(await run(tasks, "tasks"), ["a", "b"]);
  same(other.seen, ["a", "b"], "This is what is in `other.seen`.");
  same(tasks.length, 2, "It changes `tasks`.");
});

check(
  1,
  [some.list(anyItem, 4)],
  async (items) => {
    mustGive(await run(items.map(giving)), items);
  },
  { runs: 25 },
);

cases(1, [[]], async () => {
  const shared = Promise.resolve("a");
  say`const shared = Promise.resolve("a");`;
  const task = named("() => shared", () => shared);
  mustGive(await run([task, task]), ["a", "a"]);
});

cases(2, [[2], [5], [20], [300]], async (length) => {
  const { tasks, started } = neverFinishing(length);
  await run(tasks, "tasks");
  say`started;`;
  same(started.count, length);
});

cases(4, [[]], async () => {
  let finish: (result: string) => void;
  const result = new Promise((resolve) => {
    finish = resolve;
  });
  say`// The task's promise is resolved by calling finish.`;
  const { seen } = await run([() => result], "[task]");
  say`finish("a");`;
  finish("a");
  say`await new Promise((resolve) => process.nextTick(resolve));`;
  for (let round = 0; round < 5; round++) {
    await new Promise((resolve) => process.nextTick(resolve));
  }
  same(seen, ["a"], "The result should be in `seen` before any timer can run.");
});

check(4, [finishingOrder], (order) => follows(order, PROMPTLY), { runs: 8 });

check(5, [finishingOrder, nowAndThen], follows, {
  runs: 20,
  examples: [
    [
      ["d", "b", "c", "a"],
      [0, 0, 1, 0],
    ],
  ],
});

// Code that starts its tasks early must also listen to them early.
cases(5, [[]], async () => {
  const slow = () => turn().then(() => "slow");
  say`const slow = () => sequencer.finish().then(() => "slow");`;
  say`const results = inFinishOrder([slow, async () => "quick"]);`;
  const results = inFinishOrder([slow, giving("quick")]);
  say`await sequencer.finish();`;
  await turn();
  say`const { seen, done } = collect(results);`;
  const { seen, done } = collect(results);
  say`await done;`;
  await done;
  same(seen, ["quick", "slow"], "This is what is in `seen`.");
});

check(
  6,
  [anyError, some.of([], ["a"])],
  async (error, before) => {
    say`const error = ${error};`;
    const tasks = [...before.map(giving), failingWith(error)];
    say`const tasks = ${tasks};`;
    mustThrow(await run(tasks, "tasks"), before, error);
  },
  { runs: 12 },
);

check(7, [finishingOrder, nowAndThen, someNames], follows, {
  runs: 25,
  examples: [
    [["a", "b"], PROMPTLY, ["a", "b"]],
    [
      ["a", "c", "b"],
      [0, 0, 0],
      ["b", "c"],
    ],
  ],
});

cases(7, [[]], async () => {
  const error = new Error("burnt");
  const mustBeHandled = watchForUnhandled();
  say`const error = ${error};`;
  say`const tasks = [() => Promise.reject(error), async () => "a"];`;
  say`const results = inFinishOrder(tasks);`;
  const results = inFinishOrder([failingWith(error), giving("a")]);
  say`await sequencer.finish();`;
  await turn();
  mustBeHandled([error]);
  mustThrow(await collected(results, "results"), [], error);
});

cases(7, [[]], async () => {
  const { tasks, errors, finish } = sequenced(["a", "b"], ["b"]);
  const mustBeHandled = watchForUnhandled();
  say`const results = inFinishOrder(${tasks});`;
  const results = inFinishOrder(tasks);
  say`results.next();`;
  results.next();
  await finish("a");
  say`results.return(undefined); // as a break in a loop would`;
  results.return(undefined);
  await finish("b");
  mustBeHandled([errors.b]);
});

cases(1, [[2], [12]], async (length) => {
  let calls = 0;
  const task = async () => calls++;
  say`let calls = 0;`;
  say`const task = async () => calls++;`;
  say`const tasks = Object.freeze(Array(${length}).fill(task));`;
  mustGive(
    await run(Object.freeze(Array(length).fill(task)), "tasks"),
    range(length),
  );
});

cases(1, [[]], async () => {
  const { tasks, started } = neverFinishing(1);
  const state = await afterALongTime("inFinishOrder(tasks).next();", () =>
    inFinishOrder(tasks).next(),
  );
  must(state === "pending", "It stops waiting for a task that is running.");
  same(started.count, 1, "This is `started`.");
});

cases(4, [[]], async () => {
  const { tasks, finish } = sequenced(["a", "b"]);
  say`const first = collect(inFinishOrder([a]));`;
  const first = collect(inFinishOrder([tasks[0]]));
  say`const second = collect(inFinishOrder([b]));`;
  const second = collect(inFinishOrder([tasks[1]]));
  await finish("a");
  same([first.seen, second.seen], [["a"], []], "This is what each has seen.");
  await finish("b");
  same(
    [first.seen, second.seen],
    [["a"], ["b"]],
    "This is what each has seen.",
  );
});
