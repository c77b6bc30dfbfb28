// Drives Vitest's worker runtime, answering its calls here instead of in Vitest's main process.
// `vitest/worker` is experimental: this is the one file that knows its messages, and why Vitest is pinned.
import { EventEmitter, once } from "node:events";
import { basename, dirname, join } from "node:path";
import {
  chai,
  type RunnerTestCase,
  type RunnerTestFile,
  type SerializedConfig,
  TestRunner,
  vi,
  type WorkerGlobalState,
} from "vitest";
import { init, runBaseTests, setupEnvironment } from "vitest/worker";
import type { ChildResult, Report } from "../results.ts";
import { fetchModule, idOf, resolveModule } from "./modules.ts";
import { noteTest } from "./progress-file.ts";
import type { SpecRequest } from "./requests.ts";
import { nameOf, summarise, toFailure, withQuotedStrings } from "./summary.ts";

export interface Worker {
  run(request: SpecRequest, report: (report: Report) => void): Promise<ChildResult>;
  currentTest(): string | undefined;
}

/** One spec as it runs. */
interface Sitting {
  request: SpecRequest;
  progress(test?: RunnerTestCase): void;
  file?: RunnerTestFile;
  test?: RunnerTestCase;
  assertions: number;
  unhandled: ChildResult["unhandled"];
}

type Message = { t?: string; i?: string; m?: string; a?: unknown[]; type?: string; error?: unknown };

// Specs may fake these.
const { setTimeout, clearTimeout, setImmediate } = globalThis;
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

  const calls: Record<string, (...args: never[]) => unknown> = {
    fetch: (url: string, importer?: string) => fetchModule(sitting.request, url, importer),
    resolve: (id: string, importer?: string) => resolveModule(sitting.request, id, importer),
    resolveSnapshotPath: (spec: string) => join(dirname(spec), "__snapshots__", `${basename(spec)}.snap`),
    getCountOfFailedTests: () => 0,
    onTaskArtifactRecord: (_test: string, artifact: unknown) => artifact,
    onQueued(file: RunnerTestFile) {
      sitting.file = file;
    },
    onUnhandledError(error: unknown) {
      const test = sitting.test && nameOf(sitting.test);
      if (sitting.unhandled.length < 10) sitting.unhandled.push(toFailure(error, sitting.request, test));
    },
  };
  const answer = async ({ i, m = "", a = [] }: Message): Promise<void> => {
    try {
      const call = calls[m];
      channel.emit("to-worker", { t: "s", i, r: await (call && Reflect.apply(call, undefined, a)) });
    } catch (e) {
      channel.emit("to-worker", { t: "s", i, e });
    }
  };

  init({
    on: (listener) => channel.on("to-worker", listener),
    off: (listener) => channel.off("to-worker", listener),
    post: (message: Message) => (message.t === "q" ? answer(message) : channel.emit(message.type ?? "", message.error)),
    setup: setupEnvironment,
    collectTests: () => undefined,
    runTests(state, traces) {
      // Vitest would give each spec a new process. Here it gets an empty module cache.
      previous?.evaluatedModules.clear();
      previous?.moduleExecutionInfo.clear();
      previous = state;
      return runBaseTests("run", state, traces);
    },
    onModuleRunner(runner) {
      if (watched.has(runner)) return;
      watched.add(runner);
      const { evaluator } = runner;
      const load = evaluator.runExternalModule.bind(evaluator);
      evaluator.runExternalModule = async (id) => {
        const module = await load(id);
        const builtin = process.getBuiltinModule(id);
        if (builtin) onBuiltin(builtin);
        return module;
      };
    },
  });
  followTests(() => sitting);
  await tell("started", {
    type: "start",
    poolId: 1,
    options: { reportMemory: false },
    traces: { enabled: false },
    context: { environment: ENVIRONMENT, config, pool: "forks" },
  });

  return {
    currentTest: () => sitting.test && nameOf(sitting.test),
    async run(request, report) {
      const stall = setTimeout(() => report({ kind: "stalled" }), request.limitMs);
      const progress = (test?: RunnerTestCase): void => {
        stall.refresh();
        noteTest(test && nameOf(test));
      };
      sitting = { request, progress, assertions: 0, unhandled: [] };
      progress();
      Object.assign(config, { root: idOf(request.root), bail: request.bail ? 1 : 0 });
      const files = [{ filepath: idOf(join(request.folder, request.spec)) }];
      const context = { files, providedContext: {}, workerId: 1, environment: ENVIRONMENT };
      const error = await tell("testfileFinished", { type: "run", context });
      const leftovers = vi.isFakeTimers() ? [{ what: "fake timers" as const }] : [];
      vi.useRealTimers().unstubAllGlobals().unstubAllEnvs();
      forgetPendingMocks();
      // Node reports an unhandled rejection only once the current turn of the event loop is over.
      await new Promise((resolve) => setImmediate(resolve));
      clearTimeout(stall);
      const { file, assertions, unhandled } = sitting;
      if (error) unhandled.push(toFailure(error, request));
      return { ...summarise(file, request), assertions, unhandled: [...unhandled], leftovers };
    },
  };
}

/** Vitest batches its own updates, so it could not say which test an endless loop is in. */
function followTests(current: () => Sitting): void {
  const runner = TestRunner.prototype;
  const { onBeforeRunTask } = runner;
  runner.onBeforeRunTask = function (test) {
    const sitting = current();
    if (test.type === "test" && sitting.request.skip.includes(nameOf(test))) test.mode = "skip";
    if (test.type === "test" && test.mode === "run") {
      sitting.test = test;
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
