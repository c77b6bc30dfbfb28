// Scores one student's chapters against the instructor's book. `kata submit` and `kata grade` both use it.

import type { Chapter } from "../../book/chapter.ts";
import { readLesson } from "../../book/lesson.ts";
import { readChapter } from "../../book/steps.ts";
import type { Coach } from "../../coach/coach.ts";
import { LruCache } from "../../engine/lru-cache.ts";
import { requireCommands } from "../../engine/processes/required-programs.ts";
import type { Files } from "../../files/files.ts";
import { explainError, Refusal } from "../../files/refusal.ts";
import type { Assignment } from "../assignment/assignment.ts";
import { gradedChapter } from "../assignment/graded-chapter.ts";
import type { ChapterWork } from "../intake/chapter-work.ts";
import type { Submission } from "../intake/submission.ts";
import { type BestReport, bestReports } from "./best-reports.ts";
import { chapterGrade, entriesOf, type Paper, problemsOf, selfReported } from "./chapter-grade.ts";
import type { ChapterGrade, Grade, GradedProblem } from "./grades.ts";
import { likeness } from "./likeness.ts";
import { proveMachine, unlessMachine } from "./machine-check.ts";
import { type Writing, writingIn } from "./pairs.ts";
import { total } from "./scoring.ts";
import { stepsPassedOver } from "./skips.ts";

interface SetPaper extends Paper {
  writing(files: Files): Writing;
}

export interface GraderOptions {
  /** False for a student's own preview, which must not run the secret specs even where they are at hand. */
  secrets?: boolean;
}

interface Marked {
  grade: ChapterGrade;
  problems: GradedProblem[];
  flags?: string[];
}

export class Grader {
  readonly #coach: Coach;
  readonly #papers: readonly SetPaper[];
  readonly #proofs = new LruCache<Promise<void>>(Number.POSITIVE_INFINITY);
  readonly #shapes = new LruCache<string>(200);

  readonly #secrets: boolean;
  readonly #zeroesSkips: boolean;

  constructor(coach: Coach, assignment: Assignment, { secrets = true }: GraderOptions = {}) {
    this.#coach = coach;
    this.#secrets = secrets;
    this.#zeroesSkips = assignment.skipped === "zero";
    this.#papers = assignment.chapters.map((entry) => {
      const chapter = gradedChapter(readChapter(entry.listing), assignment.packages);
      let reader: SetPaper["writing"] | undefined;
      const writing = (files: Files): Writing => {
        reader ??= writingIn(chapter);
        return reader(files);
      };
      return { ...entry, chapter, lesson: readLesson(entry.listing), writing };
    });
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

  /** What they wrote themselves, for comparing with the rest of the class. */
  writings({ chapters }: Pick<Submission, "chapters">): Writing[] {
    return this.#papers.flatMap(({ chapter, writing }) => {
      const work = chapters.get(chapter.name);
      return !work || work instanceof Refusal ? [] : writing(work.files);
    });
  }

  async #mark(paper: Paper, work: ChapterWork): Promise<Marked> {
    const { chapter, from, through } = paper;
    const [best, { shapeOf }] = await Promise.all([
      bestReports(this.#coach, chapter, work, { from, through, secrets: this.#secrets }),
      this.#coach.engine.sources,
    ]);
    if (best.length <= through - from || best.some(({ reached, problems }) => reached && problems.length > 0))
      await this.#proofs.remember(chapter.name, () => proveMachine(this.#coach, chapter, through));
    const entries = entriesOf(paper, work.journal);
    const skipped = this.#zeroesSkips ? stepsPassedOver(entries ?? []) : [];
    const reports = best.map((report) => (skipped.includes(report.step.number) ? asSkipped(chapter, report) : report));

    const like = likeness(chapter, work.files, (source, nameless) =>
      this.#shapes.remember(`${nameless}${source}`, () => shapeOf(source, nameless)),
    );
    const uncompiled = best.find((report) => report.uncompiled && !report.fromGreen)?.uncompiled;
    const isCostly = best.some((report) => report.reached && !report.codePasses);
    const toLookAt =
      uncompiled &&
      (isCostly || !work.greens?.size) &&
      `${chapter.name}: does not compile (${uncompiled}), so its mark needs a look`;
    return {
      grade: {
        ...chapterGrade(paper, reports),
        sameAsReference: like.files,
        selfReported: entries && selfReported(paper, entries),
      },
      problems: problemsOf(paper, reports),
      flags: [like.flag, toLookAt].filter((flag) => typeof flag === "string"),
    };
  }
}

function asSkipped({ name }: Chapter, report: BestReport): BestReport {
  const problem = {
    kind: "no-test" as const,
    message: "This step was skipped, and in this assignment that earns nothing.",
    advice: `\`npm run kata goto ${name} ${report.step.number}\` takes you back to it.`,
  };
  return { ...report, skipped: true, codePasses: false, testStrength: 0, missedBugs: [], problems: [problem] };
}

function gradeOf(marked: readonly Marked[], notes: readonly GradedProblem[]): Grade {
  const chapters = marked.map(({ grade }) => grade);
  return {
    score: total(chapters.map(({ score }) => score)),
    max: total(chapters.map(({ max }) => max)),
    problems: [...notes, ...marked.flatMap(({ problems }) => problems)],
    flags: marked.flatMap(({ flags }) => flags ?? []),
    chapters,
  };
}
