// The coach's answer, and its public JSON form.

import type { Step } from "../book/chapter.ts";
import type { SpecResult } from "../engine/results.ts";

export const PHASES = ["write-test", "make-it-pass", "next-test", "strengthen-test", "refactor", "done"] as const;
/** The task, except that a learner whose own tests pass, with a rule still unmet, is on to the next test. */
export type Phase = (typeof PHASES)[number];
export type Task = Exclude<Phase, "next-test">;

export type ProblemKind =
  | "syntax-error"
  | "no-test"
  | "test-wrong"
  | "test-weak"
  | "type-error"
  | "test-failed"
  | "bug-survived"
  | "timeout"
  | "crash";

/** In any text here, `backticks` mark code, and an indented line is a quotation. */
export interface Problem {
  kind: ProblemKind;
  /** What happened. */
  message: string;
  /** What to try. */
  advice: string;
  /** One of the learner's files, from the root of the workbook. */
  file?: string;
  line?: number;
  expected?: string;
  received?: string;
  excerpt?: Excerpt;
  /** The test of ours that failed, which they have no copy of. */
  bookTest?: Excerpt;
  /** The number of the step that it belongs to, when that is an earlier one. */
  earlierStep?: number;
  /** For a screen that shows the test list: what to do next, in place of the message and the advice. */
  ask?: string;
  /** The part of the message that tells a generated check's failing case. */
  counterexample?: string;
  /** They have a test for the rule already, and it needs another. */
  again?: boolean;
  /** The number of the rule that a surviving bug, or their code, breaks. */
  rule?: number;
  /** How our own test fails. The learner sees it only when the hints have run out. */
  withheld?: Problem;
  /** Set once the message includes that. */
  revealed?: boolean;
}

export interface ListItem {
  rule: string;
  done: boolean;
  /** It could not be tried this time, and was ticked when it last could. */
  wasDone?: boolean;
  /** Their code keeps it, and none of their tests asks for it. */
  ahead?: boolean;
}

/** The learner's own part in the step, for telling one turn of the loop from the next. */
export interface Tally {
  /** Tests in the step's spec, and how many of them fail on their code, where a table counts once. */
  tests: number;
  failing: number;
  /** Fingerprints of their test code, and of the rest. */
  specs: string;
  code: string;
}

export interface Excerpt {
  /** A line numbered 0 is a note, and not from the file. */
  lines: readonly { number: number; text: string; marked: boolean }[];
}

/** A mutant of the learner's code that their tests let through. */
export interface Survivor {
  file: string;
  line: number;
  from: string;
  to: string;
  /** Its line, without and with the change. */
  before: string;
  after: string;
  ask: string;
  /** What it is known by, once it has been set aside. */
  key: string;
}

export interface MutantReport {
  caught: number;
  of: number;
  survivors: readonly Survivor[];
  dismissed: number;
}

export interface Verdict {
  dojo?: boolean;
  /** In a dojo or on an open step: the learner's own list, from `test.todo`. */
  todos?: readonly string[];
  mutants?: MutantReport;
  /** Their tests pass, and the mutants are still being tried. */
  provisional?: boolean;
  chapter: string;
  step: Step;
  steps: number;
  task: Task;
  phase: Phase;
  list?: readonly ListItem[];
  /** Whether their tests and code could be tried against the list. If not, nothing on it is ticked. */
  listTried: boolean;
  /** The number of the rule at hand. */
  rule?: number;
  tally: Tally;
  /** Which turn of the loop this is, within the step. Only a journal can say. */
  cycle?: number;
  problems: readonly Problem[];
  /** Worth knowing, but never in the way. */
  remarks: readonly string[];
  /** What the learner's code and tests printed. */
  output: string;
  /** Whose code their spec was running on when it printed that. */
  outputFrom: "their code" | "our code";
  /** How each of their specs does on their code. Only there when it was asked for. */
  specs?: ReadonlyMap<string, SpecResult>;
  /** How many of the learner's tests pass, in the whole chapter. */
  passing: number;
}

export const isGreen = (task: Task): boolean => task === "refactor" || task === "done";

/** Their own tests pass and type-check, whether or not the step needs more. */
export const testsPass = (phase: Phase): boolean => phase !== "write-test" && phase !== "make-it-pass";

/** As editors and terminals link it: the file, and the line if that is known. */
export const placeText = (file: string, line?: number): string => (line ? `${file}:${line}` : file);

/** The number of the step whose hints apply. At a chapter's end, that may be an earlier one with a weak test. */
export function stepNeedingHelp({ step, phase, problems }: Verdict): number {
  return (phase === "make-it-pass" ? undefined : problems[0]?.earlierStep) ?? step.number;
}

export function problemText({ message, expected, received, bookTest, advice }: Problem): string {
  const compared = expected === undefined ? [] : [`Expected: ${expected}\nReceived: ${received}`];
  const quoted = bookTest && `The book's test says:\n${bookTest.lines.map(({ text }) => `  ${text}`).join("\n")}`;
  return [message, ...compared, quoted, advice].filter(Boolean).join("\n\n");
}

export function verdictJson({
  chapter,
  step,
  steps,
  task,
  phase,
  list,
  todos,
  mutants,
  problems,
  remarks,
  output,
}: Verdict): object {
  return {
    chapter,
    step: { number: step.number, of: steps, id: step.id, kind: step.kind },
    task,
    phase,
    ...(list && { list: list.map(({ rule, done }) => ({ rule, done })) }),
    ...(todos && { list: todos.map((rule) => ({ rule, done: false })) }),
    ...(mutants && {
      mutants: {
        caught: mutants.caught,
        of: mutants.of,
        survivors: mutants.survivors.map(({ file, line, from, to }) => ({ file, line, from, to })),
        ...(mutants.dismissed > 0 && { dismissed: mutants.dismissed }),
      },
    }),
    problems: problems.map((problem) => ({
      kind: problem.kind,
      message: problemText(problem),
      file: problem.file,
      line: problem.line,
    })),
    ...(remarks.length > 0 && { remarks }),
    ...(output !== "" && { output }),
  };
}
