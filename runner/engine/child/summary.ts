// Boils Vitest's tree of tasks and errors down to what the coach needs, with no scratch path left in it.
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { RunnerTask, RunnerTestFile } from "vitest";
import { clip } from "../../files/text.ts";
import type { ChildResult, Failure, Place } from "../results.ts";
import type { SpecRequest } from "./requests.ts";
import { idOf } from "./resolve.ts";

const MAX_TESTS = 2000;
const MAX_FAILURES = 100;

export function nameOf(task: RunnerTask): string {
  return clip(task.suite ? `${nameOf(task.suite)} > ${task.name}` : task.name, 300);
}

export function summarise(
  file: RunnerTestFile | undefined,
  request: SpecRequest,
  skipped: ReadonlySet<string>,
): Pick<ChildResult, "tests" | "failures" | "loadFailure"> {
  const tests: ChildResult["tests"] = [];
  const failures: Failure[] = [];
  const visit = (task: RunnerTask): void => {
    // Vitest fails on an obsolete snapshot only where it may not write them. Ordinarily it just mentions one.
    const [error] = task.result?.errors?.filter(({ message }) => !`${message}`.startsWith("Obsolete snapshots")) ?? [];
    const name = task === file ? undefined : nameOf(task);
    if (task.result?.state === "fail" && (task.type === "test" || error) && failures.length < MAX_FAILURES) {
      failures.push({ ...toFailure(error, request, name), ...(task.type === "suite" && name && { suite: true }) });
    }
    if (task.type === "suite") task.tasks.forEach(visit);
    else if (tests.length < MAX_TESTS) {
      const state = skipped.has(task.id) ? "skip" : task.result?.state;
      tests.push({
        name: name ?? "",
        state: state === "pass" || state === "fail" ? state : task.mode === "todo" ? "todo" : "skip",
      });
    }
  };
  if (file) visit(file);
  return tests.length === 0 && failures[0] ? { tests, failures: [], loadFailure: failures[0] } : { tests, failures };
}

export function toFailure(error: unknown, request: SpecRequest, test?: string): Failure {
  const field = (key: string): unknown =>
    typeof error === "object" && error !== null ? Reflect.get(error, key) : undefined;
  const text = (key: string): string | undefined => {
    const value = field(key);
    return typeof value === "string" ? clip(withoutScratch(value, request), 4000) : undefined;
  };
  // fast-check reports the input, and keeps what went wrong with it as the cause.
  if (/^Property failed/.test(text("message") ?? "") && field("cause")) {
    const cause = toFailure(field("cause"), request, test);
    const input = /^Counterexample: .*/m.exec(text("message") ?? "")?.[0] ?? "";
    return { ...cause, message: `The property fails. ${input}\n${cause.message}` };
  }
  const stack = field("stack");
  const isError = typeof stack === "string" && text("name") !== undefined;
  const place = field("place");
  const scenario = field("scenario");
  const expected = text("quoted expected") ?? text("expected");
  const received = text("quoted actual") ?? text("actual");
  // After `.not`, or a promise that should have rejected, Vitest's "expected" is not what was expected.
  const negated = / not to | to not |instead of (rejecting|resolving)/.test(text("message") ?? "");
  const selfExplaining = text("code") === "ERR_ASSERTION";
  return {
    name: isPlace(place) ? "SyntaxError" : isError ? (text("name") ?? "") : "",
    message: text("message") ?? clip(withoutScratch(inspect(withoutVitestFields(error)), request), 4000),
    ...(expected !== undefined && expected !== received && !negated && !selfExplaining && { expected, received }),
    places: isPlace(place) ? [{ file: place.file, line: place.line }] : placesIn(isError ? stack : "", request.folder),
    test,
    ...(Array.isArray(scenario) && { scenario: scenario.map((line) => withoutScratch(`${line}`, request)) }),
  };
}

function isPlace(value: unknown): value is Place {
  return (
    typeof value === "object" &&
    value !== null &&
    "file" in value &&
    "line" in value &&
    typeof value.file === "string" &&
    typeof value.line === "number"
  );
}

function withoutVitestFields(thrown: unknown): unknown {
  if (typeof thrown !== "object" || thrown === null) return thrown;
  return Object.fromEntries(Object.entries(thrown).filter(([key]) => !key.startsWith("VITEST_")));
}

export function placesIn(stack: string, folder: string): Place[] {
  const prefix = `${idOf(folder)}/`;
  const places = idOf(stack)
    .split("\n")
    .filter((frame) => /^\s+at /.test(frame) && frame.includes(prefix))
    .flatMap((frame) => {
      const [, file, line] =
        /^(.+?)(?:\?.*)?:(\d+):\d+\)?$/.exec(frame.slice(frame.lastIndexOf(prefix) + prefix.length)) ?? [];
      return file ? [{ file, line: Number(line) }] : [];
    });
  // The stack runs out in whatever was called last. The recursion is in the line that fills it.
  const times = ({ file, line }: Place): number =>
    places.filter((other) => other.file === file && other.line === line).length;
  if (stack.includes("Maximum call stack size")) places.sort((a, b) => times(b) - times(a));
  return places.length > 8 ? [...places.slice(0, 4), ...places.slice(-4)] : places;
}

export function withoutScratch(text: string, { root }: Pick<SpecRequest, "root">): string {
  const spellings = [pathToFileURL(root).href, `/@fs/${idOf(root).replace(/^\//, "")}`, idOf(root), root];
  return spellings.reduce(
    (rest, path) =>
      rest
        .replaceAll(`${path}/`, "")
        .replaceAll(path + sep, "")
        .replaceAll(path, "."),
    text,
  );
}

/** Vitest turns both sides of a failed comparison into text, and then "5" cannot be told from 5. */
export function withQuotedStrings(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const sides = ["expected", "actual"].map((side): [string, unknown] => [side, Reflect.get(error, side)]);
  const lineByLine =
    sides.every(([, value]) => typeof value === "string") && sides.some(([, value]) => /\n./.test(`${value}`));
  for (const [side, value] of sides) {
    if (typeof value === "string" && !lineByLine) Reflect.set(error, `quoted ${side}`, JSON.stringify(value));
    // Vitest prints one of these as {}.
    const generator = /^\[object (\w*Generator)\]$/.exec(Object.prototype.toString.call(value))?.[1];
    if (generator) Reflect.set(error, `quoted ${side}`, `[${generator}]`);
  }
  return error;
}
