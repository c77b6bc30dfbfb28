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
async function run(task: () => Promise<unknown>, policy: Policy, ms = 20_000) {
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
  await vi.advanceTimersByTimeAsync(ms);
  return { tries, ...ending };
}

test("each pause is factor times the one before", async () => {
  const policy = { attempts: 5, pauseMs: 100, factor: 3 };
  const { tries } = await run(flaky(9), policy);
  expect(tries).toEqual([0, 100, 400, 1300, 4000]);
});

test("no pause is longer than maxPauseMs", async () => {
  const policy = { attempts: 5, pauseMs: 100, factor: 3, maxPauseMs: 500 };
  const { tries } = await run(flaky(9), policy);
  expect(tries).toEqual([0, 100, 400, 900, 1400]);
});

test("not even the first is longer than maxPauseMs", async () => {
  const policy = { attempts: 3, pauseMs: 100, maxPauseMs: 60 };
  const { tries } = await run(flaky(9), policy);
  expect(tries).toEqual([0, 60, 120]);
});

test("with no maxPauseMs there is no ceiling", async () => {
  const policy = { attempts: 3, pauseMs: 1000, factor: 86_399 };
  const { tries } = await run(flaky(9), policy, 86_400_000);
  expect(tries).toEqual([0, 1000, 86_400_000]);
});

test("every call starts afresh", async () => {
  const policy = { attempts: 3, pauseMs: 100, factor: 2 };
  await run(flaky(9), policy);
  const { tries } = await run(flaky(9), policy);
  expect(tries).toEqual([0, 100, 300]);
  expect(policy).toEqual({ attempts: 3, pauseMs: 100, factor: 2 });
});
