// Answers the calls that Vitest's worker would make to Vitest's main process.
import { basename, dirname, join } from "node:path";
import type { RunnerTestCase, RunnerTestFile } from "vitest";
import type { Failure } from "../results.ts";
import { fetchModule } from "./modules.ts";
import type { SpecRequest } from "./requests.ts";
import { resolveModule } from "./resolve.ts";
import { nameOf, toFailure } from "./summary.ts";

/** One spec as it runs. */
export interface Sitting {
  request: SpecRequest;
  /** Starts the time limit again. */
  progress(test?: RunnerTestCase): void;
  file?: RunnerTestFile;
  test?: RunnerTestCase;
  assertions: number;
  unhandled: Failure[];
  /** The ids of tests that called `skip()` from a callback. */
  skipped: Set<string>;
  /** What Vitest leaves until the worker ends: tearing down worker-scoped fixtures and the environment. */
  cleanUps: (() => unknown)[];
}

const MAX_UNHANDLED = 10;

/** News for reporters. The results are read from the worker's own tree of tasks instead. */
const NEWS = ["onTaskUpdate", "onAfterSuiteRun", "onUserConsoleLog", "onCancel", "snapshotSaved"];

export function answerCall(sitting: Sitting, name: string, args: readonly unknown[]): unknown {
  const calls: Record<string, (...args: never[]) => unknown> = {
    fetch: (url: string, importer?: string) => fetchModule(sitting.request, url, importer),
    resolve: (id: string, importer?: string) => resolveModule(sitting.request, id, importer),
    resolveSnapshotPath: (spec: string) => join(dirname(spec), "__snapshots__", `${basename(spec)}.snap`),
    getCountOfFailedTests: () => 0,
    onTaskArtifactRecord: (_test: string, artifact: unknown) => artifact,
    onQueued(file: RunnerTestFile) {
      sitting.file = file;
    },
    // A spec that fails early enough is never queued.
    onCollected([file]: RunnerTestFile[]) {
      sitting.file ??= file;
    },
    onUnhandledError: (error: unknown) => noteUnhandled(sitting, error),
  };
  const call = Object.hasOwn(calls, name) ? calls[name] : undefined;
  if (call) return Reflect.apply(call, undefined, args);
  if (NEWS.includes(name)) return undefined;
  // Vitest does not wait for every answer, so throwing alone could go unnoticed.
  const unknown = new Error(`The runner cannot answer Vitest's call "${name}"`);
  noteUnhandled(sitting, unknown);
  throw unknown;
}

export function noteUnhandled(sitting: Sitting, error: unknown): void {
  const field = (key: string): unknown =>
    typeof error === "object" && error !== null ? Reflect.get(error, key) : undefined;
  // `skip()` works by throwing, and from a callback nothing catches that.
  if (field("code") === "VITEST_PENDING") sitting.skipped.add(String(field("taskId")));
  else if (sitting.unhandled.length < MAX_UNHANDLED)
    sitting.unhandled.push(toFailure(error, sitting.request, sitting.test && nameOf(sitting.test)));
}
