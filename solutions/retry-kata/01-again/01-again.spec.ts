import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { type Policy, retry } from "./retry.ts";

beforeEach(() => {
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
});

/** A task that fails so many times and then works. Each try takes `ms`. */
function flaky(failures: number, ms = 0) {
  let tries = 0;
  return async () => {
    const number = ++tries;
    if (ms > 0) await new Promise((resolve) => setTimeout(resolve, ms));
    if (number <= failures) throw new Error(`no signal ${number}`);
    return "sent";
  };
}

/** When each try began, and when and how it all ended, in ms from the call. */
async function run(task: () => Promise<unknown>, policy: Policy) {
  const start = Date.now();
  const tries: number[] = [];
  let ending = {};
  const timed = () => {
    tries.push(Date.now() - start);
    return task();
  };
  retry(timed, policy).then(
    (value) => {
      ending = { at: Date.now() - start, value };
    },
    (error) => {
      ending = { at: Date.now() - start, error };
    },
  );
  await vi.advanceTimersByTimeAsync(20_000);
  return { tries, ...ending };
}

test("the first try is made at once, and gives the result", async () => {
  expect(await run(flaky(0), { attempts: 3, pauseMs: 100 })).toEqual({
    tries: [0],
    at: 0,
    value: "sent",
  });
});

test("after each failure it pauses, and tries again", async () => {
  expect(await run(flaky(2), { attempts: 5, pauseMs: 100 })).toEqual({
    tries: [0, 100, 200],
    at: 200,
    value: "sent",
  });
});

test("when the last attempt fails, it rejects at once", async () => {
  expect(await run(flaky(9), { attempts: 3, pauseMs: 40 })).toEqual({
    tries: [0, 40, 80],
    at: 80,
    error: new Error("no signal 3"),
  });
});

test("the last attempt may be the only one", async () => {
  expect(await run(flaky(9), { attempts: 1, pauseMs: 40 })).toEqual({
    tries: [0],
    at: 0,
    error: new Error("no signal 1"),
  });
});

test("the last attempt may succeed", async () => {
  expect(await run(flaky(1), { attempts: 2, pauseMs: 40 })).toEqual({
    tries: [0, 40],
    at: 40,
    value: "sent",
  });
});

test("a pause is counted from the failure", async () => {
  expect(await run(flaky(1, 250), { attempts: 3, pauseMs: 100 })).toEqual({
    tries: [0, 350],
    at: 600,
    value: "sent",
  });
});

test("a task that throws has failed too", async () => {
  const error = new Error("unplugged");
  const task = () => {
    throw error;
  };
  expect(await run(task, { attempts: 2, pauseMs: 100 })).toEqual({
    tries: [0, 100],
    at: 100,
    error,
  });
});
