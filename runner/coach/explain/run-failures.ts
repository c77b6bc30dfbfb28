import { MEMORY_LIMIT_MB, SPEC_LIMIT_MS, TEST_LIMIT_MS } from "../../engine/limits.ts";
import type { Failure, Place, Stop } from "../../engine/results.ts";
import { textOf } from "../../files/files.ts";
import { CONFLICT_CURE, clip, conflictLine } from "../../files/text.ts";
import type { Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { at, shown } from "./places.ts";

export type Told = Pick<Problem, "kind" | "message" | "advice">;

export const quote = (text: string): string => `\n\n${text.trim().replace(/^/gm, "  ")}`;

export function explainStop(work: Work, stop: Stop, spec: string): Told {
  const who =
    stop.test === undefined
      ? `Loading ${shown(work, spec)}, with the files that it imports,`
      : `The test "${stop.test}"`;
  const seconds = TEST_LIMIT_MS / 1000;
  switch (stop.cause) {
    case "endless-loop":
      return {
        kind: "timeout",
        message: `${who} ran for ${seconds} seconds without a pause, and was stopped. That is usually an endless loop.`,
        advice: "Look for a loop whose condition never changes, or a promise callback that keeps scheduling itself.",
      };
    case "never-settles":
      return {
        kind: "timeout",
        message: `${who} was still waiting after ${seconds} seconds, and was stopped. That is the limit here, whatever timeout a test asks for. Most likely it awaits a promise that never settles.`,
        advice:
          "Look for a promise that nothing resolves, a request that gets no answer, or fake timers that nobody advances, perhaps left on by an earlier test.",
      };
    case "too-slow":
      return {
        kind: "timeout",
        message: `${shown(work, spec)} took more than ${SPEC_LIMIT_MS / 1000} seconds in all, and was stopped.`,
        advice: "Look for tests that sleep or wait in real time.",
      };
    case "memory":
      return {
        kind: "crash",
        message: `${who} used more than ${MEMORY_LIMIT_MB} MB of memory, and was stopped.`,
        advice: "Look for an endless loop or recursion that keeps adding to an array, a string or a map.",
      };
    case "exit":
      return {
        kind: "crash",
        message: `${who} ended the process that was running the tests (${stop.detail}).`,
        advice: "Look for a call to `process.kill` or `process.abort`, and throw an error instead.",
      };
  }
}

export function explainUnhandled(failure: Failure, runningOn?: string): Told {
  const when = failure.test === undefined ? "" : ` during or after the test "${failure.test}"`;
  return {
    kind: "crash",
    message: `An unhandled rejection or uncaught error turned up${when}${runningOn ? `, running on ${runningOn}` : ""}:${quote(headline(failure))}`,
    advice: "Look for a promise that nothing awaits, or a callback that throws after its test has finished.",
  };
}

/** The error in a line or a few, in the learner's names instead of the compiler's. */
export function headline({ name, message }: Failure): string {
  const text = message
    .replace(/\(0\s?, ([^)]*)\)/g, "$1")
    .replace(/__vi(te_ssr)?_import_\d+__\./g, "")
    .replace(
      / \/\/ Object.is equality\s+If it should pass with deep equality.*/s,
      "\nThey have the same contents, but are not the same object.",
    );
  const lines = text
    .replaceAll("Compared values have no visual difference.", "(as expected)")
    .split("\n")
    .filter((line) => line.trim());
  const short = clip([...lines.slice(0, 24), ...(lines.length > 24 ? ["…"] : [])].join("\n"), 1500);
  if (name === "") return `It threw something that is not an Error: ${short}`;
  return name === "AssertionError" ? short : `${name}: ${short || "(with no message)"}`;
}

/** The error as a quotation, unless the expected and received values say it all. */
export function quotedError(failure: Failure): string {
  const plain =
    failure.expected !== undefined &&
    /^expected .*( Object.is equality$| to (deeply|strictly) equal )/s.test(failure.message);
  return plain ? "" : quote(headline(failure));
}

/** A test by its name, or the part of a spec that failed outside any. */
export function whoFailed({ test, suite }: Failure, owner: string): string | undefined {
  if (test === undefined) return undefined;
  return suite
    ? `A hook in ${owner.replace(/^\w/, (first) => first.toLowerCase())} \`describe("${test}")\``
    : `${owner} test "${test}"`;
}

export const isTimeout = ({ message }: Failure): boolean => /^(Test|Hook) timed out in/.test(message);

/** With its place, which for a merge conflict is where the markers begin. */
export function explainSyntax(work: Work, place: Partial<Place> & { file: string }, message: string): Problem {
  const { file } = place;
  const conflict = conflictLine(textOf(work.files, file) ?? "");
  if (conflict) {
    return {
      kind: "syntax-error",
      message: `${shown(work, file)} has conflict markers in it, left by a merge or an update.`,
      advice: `${CONFLICT_CURE} After \`git pull --no-rebase\`, yours is the upper one, and \`git checkout --ours ${shown(work, file)}\` keeps your whole file.`,
      ...at(work, { file, line: conflict }),
    };
  }
  return {
    kind: "syntax-error",
    message: `${shown(work, file)} has a syntax error:${quote(message)}`,
    advice: message.includes("Expected `in`")
      ? "A private field is reached through its object, as in `this.#name`."
      : "Check that line and the ones just above it for a missing bracket, quote or comma.",
    ...at(work, place),
  };
}
