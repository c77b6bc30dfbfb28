// The coach's answer, and its public JSON form.
import type { Step } from "../book/chapter.ts";

export const TASKS = ["write-test", "make-it-pass", "strengthen-test", "refactor", "done"] as const;
export type Task = (typeof TASKS)[number];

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
  /** The number of the step that it belongs to, when that is an earlier one. */
  earlierStep?: number;
}

export interface Excerpt {
  /** Set when the lines are not from the problem's own file. */
  caption?: string;
  lines: readonly { number: number; text: string; marked: boolean }[];
}

export interface Verdict {
  chapter: string;
  step: Step;
  steps: number;
  task: Task;
  problems: readonly Problem[];
  /** Worth knowing, but never in the way. */
  remarks: readonly string[];
  /** What the learner's code and tests printed. */
  output: string;
  /** How many of the learner's tests pass, in the whole chapter. */
  passing: number;
}

export const isGreen = (task: Task): boolean => task === "refactor" || task === "done";

/** The tests pass, whether or not they are strong enough yet. */
export const testsPass = (task: Task): boolean => isGreen(task) || task === "strengthen-test";

/** As editors and terminals link it: the file, and the line if that is known. */
export const placeText = (file: string, line?: number): string => (line ? `${file}:${line}` : file);

/** The number of the step whose hints apply. At a chapter's end, that may be an earlier one with a weak test. */
export function stepNeedingHelp({ step, task, problems }: Verdict): number {
  return (task === "make-it-pass" ? undefined : problems[0]?.earlierStep) ?? step.number;
}

export function problemText({ message, expected, received, advice }: Problem): string {
  const compared = expected === undefined ? [] : [`Expected: ${expected}\nReceived: ${received}`];
  return [message, ...compared, advice].filter(Boolean).join("\n\n");
}

export function verdictJson({ chapter, step, steps, task, problems, remarks, output }: Verdict): object {
  return {
    chapter,
    step: { number: step.number, of: steps, id: step.id, kind: step.kind },
    task,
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
