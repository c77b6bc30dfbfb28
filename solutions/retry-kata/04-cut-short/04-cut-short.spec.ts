import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { type Policy, retry } from "./retry.ts";

beforeEach(() => {
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
});

const TIMEOUT = expect.objectContaining({ name: "TimeoutError" });
const hang = () => new Promise<never>(() => {});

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

test("a first try is still running at the deadline", async () => {
  const policy = { attempts: 3, pauseMs: 100, deadlineMs: 500 };
  expect(await run(hang, policy)).toEqual({
    tries: [0],
    at: 500,
    error: TIMEOUT,
  });
});

test("the last try is still running at the deadline", async () => {
  const policy = { attempts: 2, pauseMs: 100, deadlineMs: 500 };
  expect(await run(flaky(9, 300), policy)).toEqual({
    tries: [0, 400],
    at: 500,
    error: TIMEOUT,
  });
});

test.each([
  ["success", 0],
  ["failure", 9],
])("a %s afterwards is ignored", async (_, failures) => {
  const policy = { attempts: 3, pauseMs: 100, deadlineMs: 500 };
  expect(await run(flaky(failures, 501), policy)).toEqual({
    tries: [0],
    at: 500,
    error: TIMEOUT,
  });
});

test("the signal is aborted at the deadline", async () => {
  let given: AbortSignal | undefined;
  const task = (signal: AbortSignal) => {
    given = signal;
    return hang();
  };
  retry(task, { attempts: 3, pauseMs: 100, deadlineMs: 500 }).catch(() => {});
  await vi.advanceTimersByTimeAsync(499);
  expect(given?.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(given?.aborted).toBe(true);
});

test("a task that rejects when it is aborted at the deadline still times out", async () => {
  const task = (signal: AbortSignal) =>
    new Promise((_, reject) => {
      signal.addEventListener("abort", () => reject(new Error("hung up")));
    });
  const caught = vi.fn();
  retry(task, { attempts: 3, pauseMs: 100, deadlineMs: 500 }).catch(caught);
  await vi.advanceTimersByTimeAsync(500);
  expect(caught).toHaveBeenCalledWith(TIMEOUT);
});

test.each([{}, { deadlineMs: 500 }])(
  "the signal of a try that works is never aborted: %o",
  async (deadline) => {
    let given: AbortSignal | undefined;
    const task = async (signal: AbortSignal) => {
      given = signal;
    };
    retry(task, { attempts: 3, pauseMs: 100, ...deadline });
    await vi.advanceTimersByTimeAsync(1000);
    expect(given?.aborted).toBe(false);
  },
);

test.each([
  ["success", 1],
  ["failure", 9],
])("no timer is left after a %s", async (_, failures) => {
  const policy = { attempts: 2, pauseMs: 100, deadlineMs: 500 };
  retry(flaky(failures), policy).catch(() => {});
  await vi.advanceTimersByTimeAsync(100);
  expect(vi.getTimerCount()).toBe(0);
});
