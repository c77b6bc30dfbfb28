// What instrumented code calls: it throws one mutant's switch, notes which switches each test passes,
// and ends a mutant that would never end by counting what it does.
import { type RunnerTestCase, TestRunner } from "vitest";
import type { Coverage } from "../results.ts";
import type { Mutation } from "./requests.ts";

// Specs may fake these.
const { setInterval, clearInterval } = globalThis;
const activeResources = process.getActiveResourcesInfo.bind(process);
/** Anything else, such as a file or a program, is work that goes on elsewhere and will report back. */
const AT_REST = /^(Pipe|TCP|Write|SimpleWrite|Timeout|Immediate)/;
/** Showing why a test failed costs more than running it, and nobody reads why a mutant was caught. */
const CAUGHT = { message: "caught" };

interface Trial extends Mutation {
  ticks: number;
  longestWait: number;
  /** By test, with "" for code that runs outside any. */
  passed: Map<string, Set<number>>;
  here: Set<number>;
}

let trial: Trial | undefined;

export const isMutantOn = (): boolean => trial?.mutant !== undefined;

export function installSwitch(): void {
  Reflect.set(globalThis, "__kata", {
    on(id: number): boolean {
      if (trial?.mutant === undefined) trial?.here.add(id);
      return trial?.mutant === id;
    },
    tick(): void {
      if (trial && ++trial.ticks > (trial.maxTicks ?? Number.POSITIVE_INFINITY)) throw CAUGHT;
    },
  });
}

export function beginTrial(mutation: Mutation | undefined): void {
  const here = new Set<number>();
  trial = mutation && { ...mutation, ticks: 0, longestWait: 0, passed: new Map([["", here]]), here };
  if (mutation) Reflect.set(TestRunner.prototype, "runTask", runCounting);
  else Reflect.deleteProperty(TestRunner.prototype, "runTask");
}

export function enterTest(name: string): void {
  if (!trial) return;
  trial.here = trial.passed.get(name) ?? new Set();
  trial.passed.set(name, trial.here);
}

export function coverageOfTrial(): Coverage | undefined {
  if (!trial) return undefined;
  const { ticks, longestWait, passed, maxTicks = ticks } = trial;
  return {
    ticks,
    longestWait,
    endless: ticks > maxTicks,
    switches: [...passed].map(([test, ids]) => ({ test, ids: [...ids] })),
  };
}

/** A wait is counted in turns of the event loop, of which a busy machine makes fewer and not more. */
function runCounting(test: RunnerTestCase): Promise<unknown> {
  const current = trial;
  return new Promise((resolve, reject) => {
    let turns = 0;
    const fail = (error: unknown): void => {
      clearInterval(counter);
      const isSkip = error instanceof Error && "code" in error && error.code === "VITEST_PENDING";
      reject(isSkip || current?.mutant === undefined ? error : CAUGHT);
    };
    const counter = setInterval(() => {
      if (!current || !activeResources().every((kind) => AT_REST.test(kind))) return;
      current.longestWait = Math.max(current.longestWait, ++turns);
      if (turns > (current.maxWait ?? turns)) fail(CAUGHT);
    }, 1);
    Promise.resolve()
      .then(() => TestRunner.getTestFn(test)())
      .then((result) => {
        clearInterval(counter);
        resolve(result);
      }, fail);
  });
}
