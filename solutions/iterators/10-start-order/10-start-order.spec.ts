import { expect, test } from "vitest";
import { Sequencer } from "./sequencer.ts";
import { inStartOrder } from "./start-order.ts";

test("each task's result is given, in the order of the tasks", async () => {
  const results = inStartOrder([async () => "a", async () => "b"]);

  expect(await results).toEqual(["a", "b"]);
});

test("no tasks give no results", async () => {
  expect(await inStartOrder([])).toEqual([]);
});

test("results keep the order of the tasks, whichever finishes first", async () => {
  const sequencer = new Sequencer();
  const tasks = ["a", "b", "c"].map((name) => sequencer.task(name));

  const results = inStartOrder(tasks);
  await sequencer.finish("c", "a", "b");

  expect(await results).toEqual(["a", "b", "c"]);
});

test("a task's failure reaches the caller", async () => {
  const error = new Error("burnt");

  const results = inStartOrder([async () => "a", () => Promise.reject(error)]);

  await expect(results).rejects.toBe(error);
});

test("a failure does not wait for an earlier task to finish", async () => {
  const error = new Error("burnt");
  const sequencer = new Sequencer();
  const [slow, quick] = [sequencer.task("slow"), sequencer.task("quick")];
  const failing = () => quick().then(() => Promise.reject(error));
  const failures: unknown[] = [];
  inStartOrder([slow, failing]).catch((failure) => failures.push(failure));

  await sequencer.finish("quick");

  expect(failures).toEqual([error]);
});
