import { cases, cleanUp, follow, must, same, say } from "kata/checks";
import { vi } from "vitest";
import { wait } from "./wait.ts";

const RULE = "Its promise resolves once that many milliseconds have passed";

function useFakeTimers() {
  vi.useFakeTimers({
    toFake: [
      "setTimeout",
      "clearTimeout",
      "setInterval",
      "clearInterval",
      "Date",
      "performance",
    ],
  });
  cleanUp(() => vi.useRealTimers());
}

function advance(milliseconds) {
  say`await vi.advanceTimersByTimeAsync(${milliseconds});`;
  return vi.advanceTimersByTimeAsync(milliseconds);
}

function start(name, milliseconds) {
  say(`const ${name} = watch(wait(${milliseconds}));`);
  const followed = follow(wait(milliseconds));
  return {
    isWaiting: () =>
      must(followed.state === "pending", `\`${name}\` finishes too soon.`),
    hasFinished: () =>
      must(followed.state === "fulfilled", `\`${name}\` should have finished.`),
  };
}

cases(RULE, [[1], [7], [1001], [90_500], [3_600_001]], async (milliseconds) => {
  useFakeTimers();
  for (const name of ["pause", "again"]) {
    const pause = start(name, milliseconds);
    await advance(milliseconds - 1);
    pause.isWaiting();
    await advance(1);
    pause.hasFinished();
  }
  say("vi.getTimerCount();");
  same(vi.getTimerCount(), 0, "It leaves a timer running.");
});

cases(RULE, [[]], async () => {
  useFakeTimers();
  const pause = start("pause", 0);
  await advance(1);
  pause.hasFinished();
});

cases(RULE, [[100], [200]], async (later) => {
  useFakeTimers();
  const first = start("first", 100);
  await advance(40);
  const second = start("second", later);
  await advance(60);
  first.hasFinished();
  second.isWaiting();
  await advance(later - 60);
  second.hasFinished();
});

cases(RULE, [[]], async () => {
  useFakeTimers();
  const long = start("long", 100);
  const short = start("short", 10);
  await advance(10);
  short.hasFinished();
  long.isWaiting();
  await advance(90);
  long.hasFinished();
});

cases(RULE, [[]], async () => {
  useFakeTimers();
  say('const timers = vi.spyOn(globalThis, "setTimeout");');
  const timers = vi.spyOn(globalThis, "setTimeout");
  cleanUp(() => timers.mockRestore());
  start("pause", 100);
  say("timers.mock.results[0].value.hasRef(); // should be true");
  must(
    timers.mock.results.every(({ value }) => value.hasRef()),
    "After `unref`, a program can end before the wait does.",
  );
});
