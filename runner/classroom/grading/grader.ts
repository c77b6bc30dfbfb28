// Scores one student's chapters against the instructor's book. `kata submit` and `kata grade` both use it.

import type { Chapter } from "../../book/chapter.ts";
import { type Lesson, plainTitle, readLesson } from "../../book/lesson.ts";
import { readChapter } from "../../book/steps.ts";
import type { Coach } from "../../coach/coach.ts";
import type { StepReport } from "../../coach/report-card.ts";
import { problemText } from "../../coach/verdict.ts";
import type { Assigned } from "../../desk/overview.ts";
import { LruCache } from "../../engine/lru-cache.ts";
import { requireCommands } from "../../engine/processes/required-programs.ts";
import { JOURNAL_FILE } from "../../files/files.ts";
import { explainError, Refusal } from "../../files/refusal.ts";
import { clip } from "../../files/text.ts";
import { historyOf } from "../../workspace/history.ts";
import { parseJournal } from "../../workspace/journal.ts";
import type { Assignment } from "../assignment/assignment.ts";
import type { ChapterWork } from "../intake/chapter-work.ts";
import type { Submission } from "../intake/submission.ts";
import type { ChapterGrade, Grade, GradedProblem, SelfReported } from "./grades.ts";
import { likeness } from "./likeness.ts";
import { proveMachine, unlessMachine } from "./machine-check.ts";
import { creditFor, rounded, total } from "./scoring.ts";

const CHAPTER_LIMIT_MS = 120_000;
const PROBLEMS_A_STEP = 5;

interface Paper extends Assigned {
  chapter: Chapter;
  lesson: Lesson;
}

interface Marked {
  grade: ChapterGrade;
  problems: GradedProblem[];
  flag?: string;
}

export class Grader {
  readonly #coach: Coach;
  readonly #papers: readonly Paper[];
  readonly #proofs = new LruCache<Promise<void>>(Number.POSITIVE_INFINITY);
  readonly #shapes = new LruCache<string>(200);

  constructor(coach: Coach, assignment: Assignment) {
    this.#coach = coach;
    this.#papers = assignment.chapters.map((entry) => ({
      ...entry,
      chapter: readChapter(entry.listing),
      lesson: readLesson(entry.listing),
    }));
    for (const { chapter } of this.#papers) requireCommands(chapter);
  }

  async grade(submission: Submission): Promise<Grade> {
    const marked: Marked[] = [];
    for (const paper of this.#papers) {
      const { name } = paper.chapter;
      const work = submission.chapters.get(name) ?? new Refusal(`The submission has no folder for ${name}.`);
      const unmarked = (error: unknown): Marked => ({
        grade: chapterGrade(paper, []),
        problems: [{ kind: "submission", chapter: name, message: explainError(error) }],
      });
      marked.push(
        work instanceof Refusal
          ? unmarked(work)
          : await this.#mark(paper, work).catch((error) => unmarked(unlessMachine(error))),
      );
    }
    const notes = submission.notes.map((message): GradedProblem => ({ kind: "submission", message }));
    return gradeOf(marked, notes);
  }

  /** The grade for a submission that could not be read at all. */
  nothing(reason: string): Grade {
    return gradeOf(
      this.#papers.map((paper) => ({ grade: chapterGrade(paper, []), problems: [] })),
      [{ kind: "submission", message: reason }],
    );
  }

  async #mark(paper: Paper, { files, journal }: ChapterWork): Promise<Marked> {
    const { chapter, through } = paper;
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), CHAPTER_LIMIT_MS);
    const [reports, like] = await Promise.all([
      this.#coach.reportCard(chapter, files, through, limit.signal).finally(() => clearTimeout(timer)),
      this.#coach.engine.sources.then(({ shapeOf }) =>
        likeness(chapter, files, (source) => this.#shapes.remember(source, () => shapeOf(source))),
      ),
    ]);
    if (reports.length < through || reports.some(({ reached, problems }) => reached && problems.length > 0))
      await this.#proofs.remember(chapter.name, () => proveMachine(this.#coach, chapter, through));
    return {
      grade: {
        ...chapterGrade(paper, reports),
        sameAsReference: like.files,
        selfReported: selfReported(paper, journal),
      },
      problems: problemsOf(paper, reports),
      flag: like.flag,
    };
  }
}

function gradeOf(marked: readonly Marked[], notes: readonly GradedProblem[]): Grade {
  const chapters = marked.map(({ grade }) => grade);
  return {
    score: total(chapters.map(({ score }) => score)),
    max: total(chapters.map(({ max }) => max)),
    problems: [...notes, ...marked.flatMap(({ problems }) => problems)],
    flags: marked.flatMap(({ flag }) => flag ?? []),
    chapters,
  };
}

function chapterGrade({ chapter, lesson, through, points }: Paper, reports: readonly StepReport[]): ChapterGrade {
  const share = points / through;
  const steps = chapter.steps.slice(0, through).map((step, index) => {
    const report = reports[index];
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

function problemsOf({ chapter: { name: chapter }, through }: Paper, reports: readonly StepReport[]): GradedProblem[] {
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
  if (reports.length < through) {
    problems.push({
      kind: "timeout",
      chapter,
      message: `${span(reports.length + 1)} not graded: the chapter used up its ${CHAPTER_LIMIT_MS / 1000} seconds.`,
    });
  }
  return problems;
}

function selfReported({ chapter, through }: Paper, journal: Buffer | undefined): SelfReported | undefined {
  try {
    if (!journal) return undefined;
    const history = historyOf(
      parseJournal(journal, JOURNAL_FILE).filter(({ step }) => chapter.steps[step - 1] && step <= through),
    );
    const writeSteps = chapter.steps
      .slice(0, through)
      .filter(({ kind }) => kind === "write")
      .map(({ number }) => number);
    return {
      hints: history.hints,
      skippedSteps: history.skipped,
      solutionsSeen: history.solutionsSeen,
      testFirstSteps: history.testFirst.filter((step) => writeSteps.includes(step)),
      writeSteps: writeSteps.length,
    };
  } catch {
    // A journal from a newer version costs its history, and never a point.
    return undefined;
  }
}
