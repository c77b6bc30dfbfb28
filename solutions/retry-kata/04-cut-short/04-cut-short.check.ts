import {
  cases,
  check,
  cleanUp,
  fc,
  follow,
  same,
  say,
  some,
} from "kata/checks";
import { vi } from "vitest";
import { failures, keepsToPlan, plan } from "./radio.check.ts";
import { retry } from "./retry.ts";

check(
  1,
  [
    some.of(1, 2, 4),
    some.of(10, 30),
    some.of(50, 2, 101),
    failures([0, 15, 45, 400], 4),
  ],
  (attempts, pauseMs, deadlineMs, lengths) => {
    const policy = { attempts, pauseMs, deadlineMs };
    fc.pre(plan(policy, lengths).end !== "tie");
    return keepsToPlan(policy, lengths);
  },
  { runs: 12 },
);

cases(3, [[2], [3]], async (attempts) => {
  vi.useFakeTimers();
  cleanUp(() => vi.useRealTimers());
  const policy = { attempts, pauseMs: 10, deadlineMs: 50 };
  const signals: AbortSignal[] = [];
  const task = (signal: AbortSignal) =>
    signals.push(signal) === 1
      ? Promise.reject(new Error("no signal"))
      : new Promise(() => {});
  say`// Try 1 rejects at once, and try 2 never ends.`;
  say`retry(task, ${policy});`;
  follow(retry(task, policy));
  await vi.advanceTimersByTimeAsync(49);
  same(signals[1]?.aborted, false, "Try 2 has no live signal at 49 ms.");
  await vi.advanceTimersByTimeAsync(1);
  same(signals[1]?.aborted, true, "Try 2's signal is not aborted at 50 ms.");
});

cases(5, [[{ attempts: 3, pauseMs: 100, deadlineMs: 50 }]], async (policy) => {
  vi.useFakeTimers();
  cleanUp(() => vi.useRealTimers());
  say`// The task rejects at once.`;
  say`retry(task, ${policy});`;
  follow(retry(() => Promise.reject(new Error("no signal")), policy));
  await vi.advanceTimersByTimeAsync(0);
  same(vi.getTimerCount(), 0, "It leaves a timer running.");
});
