// What grading produces. grades.json is a Gradebook, so these names are public.
import type { StepKind } from "../../book/chapter.ts";
import type { ProblemKind } from "../../coach/verdict.ts";
import type { Unused } from "../intake/student.ts";
import { rounded } from "./scoring.ts";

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

export interface StudentGrade extends Omit<Grade, "score"> {
  /** Null when their work could not be read, which is not the same as earning nothing. */
  score: number | null;
  name: string;
  id?: string;
  late?: boolean;
  source: string;
  /** Every file and folder of the download that is theirs. */
  inputs?: readonly string[];
  /** When `kata submit` made the work that was graded. */
  submitted?: string;
  /** The assignment that it was made for, if that is another. */
  madeFor?: string;
  /** Where the row may not be one person, and how to settle it. */
  warnings?: readonly string[];
}

export interface Missing {
  name: string;
  id: string;
}

export interface Gradebook {
  format: number;
  title: string;
  due?: string;
  /** The kinds of download that were found. */
  layouts?: readonly string[];
  /** What the submissions ran under. */
  confinement?: "bubblewrap" | "permission flags";
  students: readonly StudentGrade[];
  /** Inputs that are in no row. */
  unused?: readonly Unused[];
  /** Who is in the worksheet or gradebook, and handed in nothing. */
  missing?: readonly Missing[];
  warnings?: readonly string[];
}

/** Work that could not be read is left out. */
export function meanOf(students: readonly StudentGrade[]): { mean: number; of: number } | undefined {
  const scores = students.flatMap(({ score }) => score ?? []);
  if (scores.length === 0) return undefined;
  return { mean: rounded(scores.reduce((sum, score) => sum + score) / scores.length), of: scores.length };
}

/** The self-reported figures for all of a student's chapters, if any journal could be read. */
export function selfReportOf({
  chapters,
}: Pick<Grade, "chapters">): { hints: number; skips: number; testFirst: string } | undefined {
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
