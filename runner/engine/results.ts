// What running a spec tells us. It comes from a process that ran the learner's code, so it is validated.
import * as z from "zod/mini";

/** A path inside the chapter's folder, and a line in it. */
const place = z.object({ file: z.string(), line: z.number() });

const failure = z.object({
  /** The error's class, or "" when something other than an error was thrown. */
  name: z.string(),
  message: z.string(),
  expected: z.optional(z.string()),
  received: z.optional(z.string()),
  /** The stack frames that lie inside the chapter, innermost first. */
  places: z.array(place),
  test: z.optional(z.string()),
  /** Set when `test` names a `describe` block, whose hook failed. */
  suite: z.optional(z.boolean()),
  /** What a generated check had done when it failed. */
  scenario: z.optional(z.array(z.string())),
});

/** What instrumented code did in one run. */
const coverage = z.object({
  /** Calls and turns of loops. */
  ticks: z.number(),
  /** The most turns of the event loop that one test waited for. */
  longestWait: z.number(),
  /** It used up its ticks, whether or not a test noticed. */
  endless: z.boolean(),
  switches: z.array(z.object({ test: z.string(), ids: z.array(z.number()) })),
});

const specResult = z.object({
  coverage: z.optional(coverage),
  tests: z.array(
    z.object({ name: z.string(), state: z.enum(["pass", "fail", "skip", "todo"]), line: z.optional(z.number()) }),
  ),
  /** Set when the spec, or something that it imports, threw before any test could run. */
  loadFailure: z.optional(failure),
  /** Failed tests and hooks. */
  failures: z.array(failure),
  /** Errors that no test caught, such as unhandled rejections. */
  unhandled: z.array(failure),
  assertions: z.number(),
  leftovers: z.array(
    z.object({
      what: z.enum(["timer", "server", "fake timers"]),
      place: z.optional(place),
      test: z.optional(z.string()),
    }),
  ),
});

export const reportSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("ready") }),
  z.object({ kind: z.literal("practised") }),
  z.object({ kind: z.literal("output"), text: z.string() }),
  z.object({ kind: z.literal("flood") }),
  z.object({ kind: z.literal("stalled") }),
  z.object({ kind: z.literal("result"), result: specResult, reusable: z.boolean() }),
]);

export type Coverage = z.infer<typeof coverage>;
export type Place = z.infer<typeof place>;
export type Failure = z.infer<typeof failure>;
export type ChildResult = z.infer<typeof specResult>;
export type Leftover = ChildResult["leftovers"][number];
export type Report = z.infer<typeof reportSchema>;

/** Why a run was cut short, and the test that was running. */
export interface Stop {
  cause: "endless-loop" | "never-settles" | "too-slow" | "memory" | "exit";
  test?: string;
  line?: number;
  detail?: string;
  /** What a generated check had done so far, if it was narrating. */
  scenario?: string;
}

export interface SpecResult extends ChildResult {
  stop?: Stop;
  /** Whether other specs had run in the same process, and so might have left something behind. */
  shared: boolean;
  output: string;
  flooded: boolean;
  milliseconds: number;
}

export function emptyResult(): SpecResult {
  return {
    tests: [],
    failures: [],
    unhandled: [],
    assertions: 0,
    leftovers: [],
    shared: false,
    output: "",
    flooded: false,
    milliseconds: 0,
  };
}

export function passed(result: SpecResult): boolean {
  return !result.stop && !result.loadFailure && result.failures.length === 0 && result.unhandled.length === 0;
}

export interface TypeFault extends Place {
  /** TypeScript's number for the error. */
  code: number;
  message: string;
  syntax: boolean;
}

export const isEmptySuite = ({ message }: Failure): boolean => /^No test (suite )?found in /.test(message);

/** Whether a spec failed only for having no test. */
export const isEmpty = ({ loadFailure }: SpecResult): boolean => loadFailure !== undefined && isEmptySuite(loadFailure);
