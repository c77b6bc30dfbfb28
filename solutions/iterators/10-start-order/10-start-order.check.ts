import {
  cases,
  check,
  follow,
  must,
  same,
  say,
  show,
  some,
  turn,
} from "kata/checks";
import { anyItem, range, sameList } from "./lists.check.ts";
import { inStartOrder } from "./start-order.ts";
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

function mustGive({ state, value, reason }, expected) {
  must(
    state !== "pending",
    "Every task has finished, and it is still waiting.",
  );
  must(state === "fulfilled", () => `It rejects with ${show(reason)}.`);
  sameList(value, expected);
}

function mustRejectWith({ state, value, reason }, error) {
  must(state !== "pending", "A task has failed, and it is still waiting.");
  must(
    state === "rejected",
    () => `It gives ${show(value)}, and does not reject.`,
  );
  must(
    reason === error,
    () =>
      `It rejects with ${show(reason)}, and not with the very same ${show(error)}.`,
  );
}

async function settled(promise) {
  const outcome = follow(promise);
  await turn();
  return outcome;
}

cases(1, [[]], async () => {
  const tasks = ["a", "b"].map(giving);
  say`const tasks = ${tasks};`;
  say`const first = inStartOrder(tasks);`;
  const first = inStartOrder(tasks);
  say`await inStartOrder([async () => "c"]);`;
  mustGive(await settled(inStartOrder([giving("c")])), ["c"]);
  say`await first;`;
  mustGive(await settled(first), ["a", "b"]);
  say`await inStartOrder(tasks);`;
  mustGive(await settled(inStartOrder(tasks)), ["a", "b"]);
});

check(
  1,
  [some.list(anyItem, 4)],
  async (items) => {
    const tasks = items.map(giving);
    say`await inStartOrder(${tasks});`;
    mustGive(await settled(inStartOrder(tasks)), items);
  },
  { runs: 25 },
);

cases(1, [[2], [12]], async (length) => {
  let calls = 0;
  const task = async () => calls++;
  say`let calls = 0;`;
  say`const task = async () => calls++;`;
  say`await inStartOrder(Array(${length}).fill(task));`;
  mustGive(
    await settled(inStartOrder(Array(length).fill(task))),
    range(length),
  );
});

cases(1, [[]], async () => {
  const shared = Promise.resolve("a");
  say`const shared = Promise.resolve("a");`;
  say`await inStartOrder([() => shared, () => shared]);`;
  mustGive(await settled(inStartOrder([() => shared, () => shared])), [
    "a",
    "a",
  ]);
});

cases(2, [[5], [20], [300]], async (length) => {
  const { tasks, started } = neverFinishing(length);
  say`inStartOrder(tasks);`;
  say`await sequencer.finish();`;
  await settled(inStartOrder(tasks));
  say`started;`;
  same(started.count, length);
});

check(
  2,
  [finishingOrder],
  async (order) => {
    const { tasks, finish } = sequenced(order);
    say`const results = inStartOrder(${tasks});`;
    const results = follow(inStartOrder(tasks));
    for (const name of order) {
      must(
        results.state === "pending",
        "It settles while a task is still running.",
      );
      await finish(name);
    }
    say`await results;`;
    mustGive(results, order.toSorted());
  },
  { runs: 15 },
);

check(
  3,
  [anyError, some.of(0, 1)],
  async (error, at) => {
    const tasks = [giving("a")].toSpliced(at, 0, failingWith(error));
    say`const error = ${error};`;
    say`const tasks = ${tasks};`;
    say`await inStartOrder(tasks);`;
    mustRejectWith(await settled(inStartOrder(tasks)), error);
  },
  { runs: 12 },
);

check(
  4,
  [finishingOrder, someNames],
  async (order, failing) => {
    const { tasks, errors, finish } = sequenced(order, failing);
    say`const results = inStartOrder(${tasks});`;
    const results = follow(inStartOrder(tasks));
    for (const name of order) {
      await finish(name);
      if (errors[name]) return mustRejectWith(results, errors[name]);
    }
  },
  { runs: 25 },
);

cases(1, [[]], async () => {
  const { tasks, started } = neverFinishing(1);
  const state = await afterALongTime("inStartOrder(tasks);", () =>
    inStartOrder(tasks),
  );
  must(state === "pending", "It settles while a task is still running.");
  same(started.count, 1, "This is `started`.");
});

cases(3, [[]], async () => {
  const error = new Error("burnt");
  const tasks = Object.freeze([giving("b"), giving("a")]);
  say`const tasks = Object.freeze(${tasks});`;
  say`const failing = inStartOrder([() => Promise.reject(error)]);`;
  const failing = follow(inStartOrder([failingWith(error)]));
  for (const when of ["meanwhile", "afterwards"]) {
    say(`await inStartOrder(tasks); // ${when}`);
    mustGive(await settled(inStartOrder(tasks)), ["b", "a"]);
  }
  say`await failing;`;
  mustRejectWith(failing, error);
});
