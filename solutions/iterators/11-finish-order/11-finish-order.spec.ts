import { expect, test } from "vitest";
import { collect } from "./collect.ts";
import { inFinishOrder } from "./finish-order.ts";
import { Sequencer } from "./sequencer.ts";

// These tests look at what has happened, and do not await what may never come.
// `finish()`, with no names, lets everything that is ready take its turn.

test("it yields each task's result, and ends after the last", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const { seen, done } = collect(inFinishOrder(tasks));

  await sequencer.finish("a", "b", "c");

  expect(seen).toEqual(["a", "b", "c"]);
  const state = Promise.race([done.then(() => "ended"), sequencer.finish()]);
  expect(await state).toBe("ended");
});

test("no tasks give no results", async () => {
  const sequencer = new Sequencer();

  const { seen, done } = collect(inFinishOrder([]));

  const state = Promise.race([done.then(() => "ended"), sequencer.finish()]);
  expect(await state).toBe("ended");
  expect(seen).toEqual([]);
});

test("once a result is asked for, every task is running", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const { seen } = collect(inFinishOrder(tasks));

  await sequencer.finish("c", "b", "a");

  expect(seen.toSorted()).toEqual(["a", "b", "c"]);
});

test("results come in the order that their tasks finish", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const { seen } = collect(inFinishOrder(tasks));

  await sequencer.finish("b", "c", "a");

  expect(seen).toEqual(["b", "c", "a"]);
});

test("each result arrives as soon as its task finishes", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const { seen } = collect(inFinishOrder(tasks));

  await sequencer.finish("b");
  expect(seen).toEqual(["b"]);

  await sequencer.finish("c");
  expect(seen).toEqual(["b", "c"]);
});

test("results that pile up keep their finishing order", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const results = inFinishOrder(tasks);
  const first = results.next();
  await sequencer.finish("c", "b", "a");

  const { seen } = collect(results);
  await sequencer.finish();

  expect(seen).toEqual(["b", "a"]);
  expect((await first).value).toBe("c");
});

test("a task's failure reaches the caller", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const { done } = collect(inFinishOrder([() => Promise.reject(error)]));

  await sequencer.finish();

  await expect(Promise.race([done, "still waiting"])).rejects.toBe(error);
});

test("results from before a failure still arrive", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const [a, b] = ["a", "b"].map((name) => sequencer.task(name));
  const failing = () => a().then(() => Promise.reject(error));
  const { seen, done } = collect(inFinishOrder([failing, b]));

  await sequencer.finish("b", "a");

  expect(seen).toEqual(["b"]);
  await expect(Promise.race([done, "still waiting"])).rejects.toBe(error);
});

test("a failure waits its turn while the caller is busy", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const [a, b, c] = ["a", "b", "c"].map((name) => sequencer.task(name));
  const failing = () => a().then(() => Promise.reject(error));
  const results = inFinishOrder([failing, b, c]);
  const first = results.next();
  await sequencer.finish("c", "b", "a");

  const { seen, done } = collect(results);
  await sequencer.finish();

  expect(seen).toEqual(["b"]);
  expect((await first).value).toBe("c");
  await expect(Promise.race([done, "still waiting"])).rejects.toBe(error);
});

test("a failure waits its turn, and no later result overtakes it", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const [a, b, c] = ["a", "b", "c"].map((name) => sequencer.task(name));
  const failing = () => b().then(() => Promise.reject(error));
  const results = inFinishOrder([a, failing, c]);
  results.next();
  await sequencer.finish("c", "b", "a");

  const { seen, done } = collect(results);
  await sequencer.finish();

  expect(seen).toEqual([]);
  await expect(Promise.race([done, "still waiting"])).rejects.toBe(error);
});
