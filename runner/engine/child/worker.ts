// Drives Vitest's worker runtime, in place of Vitest's main process.
// `vitest/worker` is experimental: only this file and host.ts know its messages, and it is why Vitest is pinned.

import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { chai, type RunnerTestCase, type SerializedConfig, TestRunner, vi, type WorkerGlobalState } from "vitest";
import { init, runBaseTests, setupEnvironment } from "vitest/worker";
import type { ChildResult, Failure, Report } from "../results.ts";
import { onBeat } from "./heartbeat.ts";
import { answerCall, noteUnhandled, type Sitting } from "./host.ts";
import { beginTrial, coverageOfTrial, enterTest, installSwitch } from "./mutant-switch.ts";
import { noteTest } from "./progress-file.ts";
import type { SpecRequest } from "./requests.ts";
import { idOf } from "./resolve.ts";
import { readSpecComments } from "./spec-comments.ts";
import { nameOf, summarise, toFailure, withQuotedStrings } from "./summary.ts";

export interface Worker {
  run(request: SpecRequest, report: (report: Report) => void): Promise<ChildResult>;
  /** True once a spec has asked for another environment, which cannot be wholly taken back. */
  spoiled(): boolean;
  currentTest(): string | undefined;
}

type Message = { t?: string; i?: string; m?: string; a?: unknown[]; type?: string; error?: unknown };

// Specs may fake these.
const { setTimeout, clearTimeout, setImmediate } = globalThis;
const { now } = Date;
/** Most cases of a check take less time than noting them would. */
const BEAT_MS = 50;
/** The build supplies the address of the copy that it imports. */
declare const VITEST_URL: string;
const ENVIRONMENT = { name: "node", options: null };

export async function startWorker(config: SerializedConfig, onBuiltin: (module: object) => void): Promise<Worker> {
  let sitting: Sitting;
  let previous: WorkerGlobalState | undefined;
  const watched = new WeakSet<object>();
  const channel = new EventEmitter();
  const tell = async (answer: string, message: object): Promise<unknown> => {
    const answered = once(channel, answer);
    channel.emit("to-worker", { __vitest_worker_request__: true, workerId: 1, ...message });
    return (await answered)[0];
  };

  const answer = async ({ i, m = "", a = [] }: Message): Promise<void> => {
    try {
      channel.emit("to-worker", { t: "s", i, r: await answerCall(sitting, m, a) });
    } catch (e) {
      channel.emit("to-worker", { t: "s", i, e });
    }
  };
  let usual: Parameters<typeof setupEnvironment>[0];

  init({
    on: (listener) => channel.on("to-worker", listener),
    off: (listener) => channel.off("to-worker", listener),
    post: (message: Message) => (message.t === "q" ? answer(message) : channel.emit(message.type ?? "", message.error)),
    setup(context) {
      usual = context;
      return setupEnvironment(context);
    },
    collectTests: () => undefined,
    runTests(state, traces) {
      // Vitest would give each spec a new process. Here it gets an empty module cache.
      previous?.evaluatedModules.clear();
      previous?.moduleExecutionInfo.clear();
      previous = state;
      state.onCleanup = (cleanUp) => void sitting.cleanUps.push(cleanUp);
      return runBaseTests("run", state, traces);
    },
    onModuleRunner(runner) {
      if (watched.has(runner)) return;
      watched.add(runner);
      const { evaluator } = runner;
      const load = evaluator.runExternalModule.bind(evaluator);
      evaluator.runExternalModule = async (id) => {
        // Vitest leaves its own name for Vite to resolve, and on Windows would then take it for a path.
        const module = await load(/^@?vitest(\/|$)/.test(id) ? import.meta.resolve(id, VITEST_URL) : id);
        const builtin = process.getBuiltinModule(id);
        if (builtin) onBuiltin(builtin);
        return module;
      };
    },
  });
  followTests(() => sitting);
  installSwitch();
  // Chai cuts values in its messages at 40 characters, often just before the part that matters.
  chai.config.truncateThreshold = 500;
  await tell("started", {
    type: "start",
    poolId: 1,
    options: { reportMemory: false },
    traces: { enabled: false },
    context: { environment: ENVIRONMENT, config, pool: "forks" },
  });

  let spoiled = false;
  /** Resolves to the spec's tags. */
  const obeyComments = async ({ source }: SpecRequest): Promise<string[]> => {
    const { environment, tags } = readSpecComments(source);
    if (environment.name === ENVIRONMENT.name) return tags;
    spoiled = true;
    try {
      sitting.cleanUps.push(await setupEnvironment({ ...usual, environment }));
      return tags;
    } catch (error) {
      throw new Error(
        `The environment "${environment.name}" cannot be set up. ${error instanceof Error ? error.message.replace(/ imported from .*/, ".") : ""}`,
      );
    }
  };

  return {
    spoiled: () => spoiled,
    currentTest: () => sitting.test && nameOf(sitting.test),
    async run(request, report) {
      const stall = setTimeout(() => report({ kind: "stalled" }), request.limitMs);
      const progress = (test?: RunnerTestCase): void => {
        stall.refresh();
        noteTest(test && nameOf(test));
      };
      sitting = { request, progress, assertions: 0, unhandled: [], skipped: new Set(), cleanUps: [] };
      progress();
      let lastBeat = now();
      onBeat((scenario) => {
        if (scenario === undefined && now() - lastBeat < BEAT_MS) return;
        lastBeat = now();
        stall.refresh();
        noteTest(sitting.test && nameOf(sitting.test), scenario);
      });
      Object.assign(config, { root: idOf(request.root), bail: request.bail ? 1 : 0 });
      beginTrial(request.mutation);
      let loadFailure: Failure | undefined;
      try {
        const files = [{ filepath: idOf(join(request.folder, request.spec)), fileTags: await obeyComments(request) }];
        const context = { files, providedContext: {}, workerId: 1, environment: ENVIRONMENT };
        const error = await tell("testfileFinished", { type: "run", context });
        if (error) noteUnhandled(sitting, error);
      } catch (error) {
        loadFailure = toFailure(error, request);
      }
      for (const cleanUp of sitting.cleanUps.toReversed()) {
        await Promise.resolve()
          .then(cleanUp)
          .catch((error: unknown) => noteUnhandled(sitting, error));
      }
      const leftovers = vi.isFakeTimers() ? [{ what: "fake timers" as const }] : [];
      vi.useRealTimers().unstubAllGlobals().unstubAllEnvs();
      forgetPendingMocks();
      // Node reports an unhandled rejection only once the current turn of the event loop is over.
      await new Promise((resolve) => setImmediate(resolve));
      clearTimeout(stall);
      const { file, assertions, unhandled, skipped } = sitting;
      return {
        loadFailure,
        ...summarise(file, request, skipped),
        assertions,
        unhandled: [...unhandled],
        leftovers,
        coverage: coverageOfTrial(),
      };
    },
  };
}

/** Vitest batches its own updates, so it could not say which test an endless loop is in. */
function followTests(current: () => Sitting): void {
  const runner = TestRunner.prototype;
  const { onBeforeRunTask, onBeforeTryTask } = runner;
  // Each retry and repeat has a time limit of its own.
  runner.onBeforeTryTask = function (test) {
    if (test.type === "test" && (test.retry || test.repeats)) current().progress(test);
    return onBeforeTryTask.call(this, test);
  };
  runner.onBeforeRunTask = function (test) {
    const sitting = current();
    if (test.type === "test" && sitting.request.skip.includes(nameOf(test))) test.mode = "skip";
    if (test.type === "test" && test.mode === "run") {
      sitting.test = test;
      enterTest(nameOf(test));
      sitting.progress(test);
    }
    return onBeforeRunTask.call(this, test);
  };
  // Chai's styles go through `assert`, and every `expect(…)` inside a test through `withTest`.
  const assertion = chai.Assertion.prototype;
  for (const name of ["assert", "withTest"]) {
    const counted = new Proxy(Reflect.get(assertion, name), {
      apply(method, self, args) {
        current().assertions++;
        try {
          return Reflect.apply(method, self, args);
        } catch (error) {
          throw withQuotedStrings(error);
        }
      },
    });
    Reflect.set(assertion, name, counted);
  }
}

/** A `vi.doMock` with no import after it waits in a static list, where the next spec would find it. */
function forgetPendingMocks(): void {
  const mocker: unknown = Reflect.get(globalThis, "__vitest_mocker__");
  const pending: unknown = mocker && Reflect.get(mocker.constructor, "pendingIds");
  if (Array.isArray(pending)) pending.length = 0;
}
