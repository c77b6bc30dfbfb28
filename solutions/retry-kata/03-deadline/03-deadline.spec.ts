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

test("with time to spare, it succeeds as before", async () => {
  const policy = { attempts: 5, pauseMs: 100, deadlineMs: 1000 };
  expect(await run(flaky(2), policy)).toEqual({
    tries: [0, 100, 200],
    at: 200,
    value: "sent",
  });
});

test("with time to spare, it still runs out of attempts", async () => {
  const policy = { attempts: 2, pauseMs: 100, deadlineMs: 1000 };
  expect(await run(flaky(9), policy)).toEqual({
    tries: [0, 100],
    at: 100,
    error: new Error("no signal 2"),
  });
});

test("it gives up if a pause would end after the deadline", async () => {
  const policy = { attempts: 9, pauseMs: 100, factor: 2, deadlineMs: 600 };
  expect(await run(flaky(9), policy)).toEqual({
    tries: [0, 100, 300],
    at: 300,
    error: new Error("no signal 3"),
  });
});

test.each([
  [200, [0, 100]],
  [201, [0, 100, 200]],
])(
  "a pause may not end exactly on a deadline: %i",
  async (deadlineMs, expected) => {
    const policy = { attempts: 9, pauseMs: 100, deadlineMs };
    const { tries } = await run(flaky(9), policy);
    expect(tries).toEqual(expected);
  },
);

test("time spent in the task counts too", async () => {
  const policy = { attempts: 9, pauseMs: 100, deadlineMs: 750 };
  expect(await run(flaky(9, 300), policy)).toEqual({
    tries: [0, 400],
    at: 700,
    error: new Error("no signal 2"),
  });
});
