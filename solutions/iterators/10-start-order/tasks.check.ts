import { cleanUp, fc, follow, named, say, some, turn } from "kata/checks";
import { vi } from "vitest";
import { asBody } from "./lists.check.ts";
import { Sequencer } from "./sequencer.ts";

const NAMES = ["a", "b", "c", "d"];

/** The names of some tasks, in the order in which they will finish. */
export const finishingOrder = fc.shuffledSubarray(NAMES, { minLength: 1 });
export const someNames = fc.subarray(NAMES, { minLength: 1 });

/** A promise can reject with anything at all. */
export const anyError = some.of(
  new TypeError("burnt"),
  "burnt",
  { code: 7 },
  undefined,
  null,
  0,
);

export const giving = (item) =>
  named(`async () => ${asBody(item)}`, async () => item);

export const failingWith = (error) =>
  named("() => Promise.reject(error)", () => Promise.reject(error));

/** Tasks in the order of their names. Those that fail do so with `errors[name]`. */
export function sequenced(names, failing = []) {
  const sequencer = new Sequencer();
  const errors = {};
  say`// Each task is from the sequencer, and has its own name as its result.`;
  const tasks = names.toSorted().map((name) => {
    const task = sequencer.task(name);
    if (!failing.includes(name)) return named(name, task);
    errors[name] = new Error(name);
    say(`// But when ${name} is finished, it fails with new Error("${name}").`);
    return named(name, () => task().then(() => Promise.reject(errors[name])));
  });
  function finish(name) {
    say`await sequencer.finish(${name});`;
    return sequencer.finish(name);
  }
  return { tasks, errors, finish };
}

/** Tasks that never finish, and a count of how many have been started. */
export function neverFinishing(length) {
  const started = { count: 0 };
  say`let started = 0;`;
  say`const task = () => new Promise(() => started++);`;
  say`const tasks = Array.from({ length: ${length} }, () => task);`;
  const task = () => new Promise(() => started.count++);
  return { tasks: Array.from({ length }, () => task), started };
}

/** Starts something, runs every timer that it sets, and says how it stands. */
export async function afterALongTime(call, start) {
  say("vi.useFakeTimers();");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  cleanUp(() => vi.useRealTimers());
  say(call);
  const outcome = follow(start());
  await turn();
  say("await vi.runOnlyPendingTimersAsync(); // a long time passes");
  vi.runOnlyPendingTimers();
  await turn();
  return outcome.state;
}
