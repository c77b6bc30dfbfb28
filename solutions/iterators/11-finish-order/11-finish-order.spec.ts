import { expect, test } from "vitest";
import { collect } from "./collect.ts";
import { inFinishOrder } from "./finish-order.ts";
import { Sequencer } from "./sequencer.ts";

test("each result arrives as soon as its task finishes", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const { seen, done } = collect(inFinishOrder(tasks));

  await sequencer.finish("b");
  expect(seen).toEqual(["b"]);

  await sequencer.finish("c", "a");
  await done;
  expect(seen).toEqual(["b", "c", "a"]);
});

test("results that pile up keep their finishing order", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));
  const results = inFinishOrder(tasks);

  const first = results.next();
  await sequencer.finish("c", "b", "a");

  expect((await first).value).toBe("c");
  expect((await results.next()).value).toBe("b");
  expect((await results.next()).value).toBe("a");
});

test("a task's failure reaches the caller", async () => {
  const error = new Error("burnt");

  const { done } = collect(inFinishOrder([() => Promise.reject(error)]));

  await expect(done).rejects.toBe(error);
});

test("results from before a failure still arrive", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const failing = async (): Promise<string> => {
    await sequencer.task("a")();
    throw error;
  };
  const { seen, done } = collect(inFinishOrder([failing, sequencer.task("b")]));

  await sequencer.finish("b", "a");

  await expect(done).rejects.toBe(error);
  expect(seen).toEqual(["b"]);
});

test("a failure waits its turn while the caller is busy", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const [a, b, c] = ["a", "b", "c"].map((name) => sequencer.task(name));
  const failing = () => a().then(() => Promise.reject(error));
  const results = inFinishOrder([failing, b, c]);

  const first = results.next();
  await sequencer.finish("c", "b", "a");

  expect((await first).value).toBe("c");
  expect((await results.next()).value).toBe("b");
  await expect(results.next()).rejects.toBe(error);
});

test("no tasks give no results", async () => {
  const { seen, done } = collect(inFinishOrder([]));

  await done;

  expect(seen).toEqual([]);
});
