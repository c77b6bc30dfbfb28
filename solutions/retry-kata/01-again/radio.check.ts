import { cleanUp, follow, must, same, say, show, some } from "kata/checks";
import { vi } from "vitest";
import { type Policy, retry } from "./retry.ts";

/** How long each try that fails takes. The one after them works, in 3 ms. */
export const failures = (lengths: number[], most = 5) =>
  some.list(some.of(...lengths), most);

const WORKS_IN = 3;

/** What the tickets ask for. `cutShort` is a try that meets the deadline. */
export function plan(policy: Policy, lengths: number[]) {
  const {
    attempts,
    pauseMs,
    factor = 1,
    maxPauseMs = Infinity,
    deadlineMs = Infinity,
  } = policy;
  const tries: number[] = [];
  for (let at = 0, index = 0; ; index++) {
    tries.push(at);
    at += lengths[index] ?? WORKS_IN;
    if (at >= deadlineMs)
      return {
        tries,
        at: deadlineMs,
        end: at === deadlineMs ? "tie" : "cutShort",
      };
    if (index === lengths.length) return { tries, at, end: "works" };
    const pause = Math.min(pauseMs * factor ** index, maxPauseMs);
    if (index + 1 === attempts || at + pause >= deadlineMs)
      return { tries, at, end: "fails" };
    at += pause;
  }
}

export async function keepsToPlan(
  policy: Policy,
  lengths: number[],
  value: unknown = "sent",
  reason?: unknown,
): Promise<void> {
  const wanted = plan(policy, lengths);
  vi.useFakeTimers();
  cleanUp(() => vi.useRealTimers());
  const errors = lengths.map(
    (_, index) => reason ?? new Error(`no signal ${index + 1}`),
  );
  for (const [index, ms] of lengths.entries()) {
    say(
      `// Try ${index + 1} would reject after ${ms} ms, with ${show(errors[index])}.`,
    );
  }
  say`// Try ${lengths.length + 1} would give ${value} after ${WORKS_IN} ms.`;
  say`retry(task, ${policy});`;

  const start = Date.now();
  const tries: number[] = [];
  let settledAt: number | undefined;
  const task = async () => {
    const index = tries.push(Date.now() - start) - 1;
    const ms = lengths[index] ?? WORKS_IN;
    if (ms > 0) await new Promise((resolve) => setTimeout(resolve, ms));
    if (index < lengths.length) throw errors[index];
    return value;
  };
  const result = follow(
    retry(task, policy).finally(() => {
      settledAt = Date.now() - start;
    }),
  );
  await vi.advanceTimersByTimeAsync(wanted.at + 2000);

  same(tries, wanted.tries, "Its tries begin at other times, in ms.");
  same(settledAt, wanted.at, "It settles at another time, in ms.");
  same(result.state, wanted.end === "works" ? "fulfilled" : "rejected");
  if (wanted.end === "works") same(result.value, value);
  else if (wanted.end === "fails") {
    must(
      result.reason === errors[tries.length - 1],
      () =>
        `It rejects with ${show(result.reason)}, which is not the very thing that the last try failed with.`,
    );
  } else {
    same(
      (result.reason as Error | undefined)?.name,
      "TimeoutError",
      "Its error has another name.",
    );
  }
}
