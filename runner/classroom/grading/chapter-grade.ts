// Puts one chapter's step reports, and its journal, into the public form of a grade.
import { type Chapter, hasRules } from "../../book/chapter.ts";
import { type Lesson, plainTitle } from "../../book/lesson.ts";
import { problemText } from "../../coach/verdict.ts";
import type { Assigned } from "../../desk/overview.ts";
import { JOURNAL_FILE } from "../../files/files.ts";
import { clip } from "../../files/text.ts";
import { historyOf } from "../../workspace/history.ts";
import { type Entry, parseJournal } from "../../workspace/journal.ts";
import { type BestReport, CHAPTER_LIMIT_MS } from "./best-reports.ts";
import type { ChapterGrade, GradedProblem, SelfReported } from "./grades.ts";
import { creditFor, rounded, total } from "./scoring.ts";

const PROBLEMS_A_STEP = 5;

export interface Paper extends Assigned {
  chapter: Chapter;
  lesson: Lesson;
}

export function chapterGrade(
  { chapter, lesson, from, through, points }: Paper,
  reports: readonly BestReport[],
): ChapterGrade {
  const share = points / (through - from + 1);
  const steps = chapter.steps.slice(from - 1, through).map((step) => {
    const report = reports.find((one) => one.step === step);
    return {
      number: step.number,
      id: step.id,
      title: plainTitle(lesson, step),
      kind: step.kind,
      score: rounded(report ? share * creditFor(report) : 0),
      max: rounded(share),
      codePasses: report?.codePasses ?? false,
      bugsCaught: Math.round((report?.testStrength ?? 0) * (report?.bugs ?? 0)),
      bugsPlanted: report?.bugs ?? step.bugs.length,
      missedBugs: report?.missedBugs ?? [],
      ...(report?.fromGreen && { fromLastGreen: true }),
      ...(report?.skipped && { skipped: true }),
    };
  });
  return {
    name: chapter.name,
    score: total(reports.map((report) => share * creditFor(report))),
    max: points,
    graded: reports.length > 0,
    steps,
    sameAsReference: [],
  };
}

export function problemsOf(
  { chapter: { name: chapter }, from: first, through }: Paper,
  reports: readonly BestReport[],
): GradedProblem[] {
  const problems = reports
    .filter(({ reached }) => reached)
    .flatMap(({ step, problems: found }) =>
      found.slice(0, PROBLEMS_A_STEP).map((problem): GradedProblem => {
        const { kind, file, line } = problem;
        return { kind, message: clip(problemText(problem), 2000), chapter, step: step.number, file, line };
      }),
    );
  const span = (from: number): string => (from === through ? `Step ${from} was` : `Steps ${from} to ${through} were`);
  const ahead = reports.find(({ reached }) => !reached)?.step.number;
  if (ahead) problems.push({ kind: "not-reached", chapter, message: `${span(ahead)} not reached.` });
  const last = reports.at(-1)?.step.number ?? first - 1;
  if (last < through) {
    problems.push({
      kind: "timeout",
      chapter,
      message: `${span(last + 1)} not graded: the chapter used up its ${CHAPTER_LIMIT_MS / 1000} seconds.`,
    });
  }
  return problems;
}

export function entriesOf({ chapter }: Paper, journal: Buffer | undefined): Entry[] | undefined {
  try {
    return journal && parseJournal(journal, JOURNAL_FILE).filter(({ step }) => chapter.steps[step - 1]);
  } catch {
    // A journal from a newer version costs its history, and never a point.
    return undefined;
  }
}

export function selfReported({ chapter, from, through }: Paper, entries: readonly Entry[]): SelfReported {
  const history = historyOf(entries.filter(({ step }) => step >= from && step <= through));
  const writeSteps = chapter.steps
    .slice(from - 1, through)
    .filter(hasRules)
    .map(({ number }) => number);
  return {
    hints: history.hints,
    skippedSteps: history.skipped,
    solutionsSeen: history.solutionsSeen,
    testFirstSteps: history.testFirst.filter((step) => writeSteps.includes(step)),
    writeSteps: writeSteps.length,
  };
}
