// What grading produces. grades.json is a Gradebook, so these names are public.
import type { StepKind } from "../../book/chapter.ts";
import type { ProblemKind } from "../../coach/verdict.ts";

export const GRADES_FORMAT = 1;

export interface GradedProblem {
  /** A verdict's kinds, "not-reached" for steps never begun, and "submission" for what could not be read. */
  kind: ProblemKind | "not-reached" | "submission";
  message: string;
  chapter?: string;
  step?: number;
  file?: string;
  line?: number;
}

export interface StepGrade {
  number: number;
  id: string;
  title: string;
  kind: StepKind;
  score: number;
  max: number;
  codePasses: boolean;
  bugsCaught: number;
  bugsPlanted: number;
  missedBugs: readonly string[];
  /** The files of its last green earned more than the latest ones, and so were counted. */
  fromLastGreen?: boolean;
  /** It earns nothing for that, by the assignment's rule. */
  skipped?: boolean;
}

/** From the student's own journal. It is shown, and never scored. */
export interface SelfReported {
  hints: number;
  skippedSteps: readonly number[];
  solutionsSeen: readonly number[];
  testFirstSteps: readonly number[];
  writeSteps: number;
}

export interface ChapterGrade {
  name: string;
  score: number;
  max: number;
  /** False when the chapter was missing or could not be read. */
  graded: boolean;
  steps: readonly StepGrade[];
  sameAsReference: readonly string[];
  selfReported?: SelfReported;
}

export interface Grade {
  score: number;
  max: number;
  problems: readonly GradedProblem[];
  flags: readonly string[];
  chapters: readonly ChapterGrade[];
}

export interface StudentGrade extends Grade {
  name: string;
  id?: string;
  late?: boolean;
  source: string;
}

export interface Gradebook {
  format: number;
  title: string;
  due?: string;
  students: readonly StudentGrade[];
}

/** The self-reported figures for all of a student's chapters, if any journal could be read. */
export function selfReportOf({ chapters }: Grade): { hints: number; skips: number; testFirst: string } | undefined {
  const reports = chapters.flatMap(({ selfReported }) => selfReported ?? []);
  const sum = (pick: (report: SelfReported) => number): number =>
    reports.reduce((all, report) => all + pick(report), 0);
  if (reports.length === 0) return undefined;
  return {
    hints: sum(({ hints }) => hints),
    skips: sum(({ skippedSteps }) => skippedSteps.length),
    testFirst: `${sum(({ testFirstSteps }) => testFirstSteps.length)} of ${sum(({ writeSteps }) => writeSteps)}`,
  };
}
