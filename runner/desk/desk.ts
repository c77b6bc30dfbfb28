// One learner at one chapter: their folder and journal, and every move that they can make there.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Listing } from "../book/book.ts";
import { after, before, type Chapter, currentStep, handout, requireReference, type Step } from "../book/chapter.ts";
import { type Lesson, readLesson } from "../book/lesson.ts";
import { readChapter } from "../book/steps.ts";
import type { Asking, Coach } from "../coach/coach.ts";
import { PHASES, type Survivor, testsPass, type Verdict } from "../coach/verdict.ts";
import { type Files, fingerprint, LESSON_FILE, overlay, pick } from "../files/files.ts";
import { readIfThere, unlessMissing } from "../files/folder.ts";
import { type Describe, handOut, readWithFixtures, replaceWork, undoReplacement } from "../workspace/changes.ts";
import { dismissedIn, markDojo } from "../workspace/dojo-mark.ts";
import { forgetGreens, greenOf, keepGreen } from "../workspace/greens.ts";
import { hasFinished, sinceReset } from "../workspace/history.ts";
import { Journal } from "../workspace/journal.ts";
import { copyLesson } from "../workspace/lesson-copies.ts";
import type { Snapshot } from "../workspace/snapshot.ts";
import { type ChapterFolder, chapterFolder } from "../workspace/workbook.ts";
import type { Need } from "./hints.ts";
import { entryFor, withHistory } from "./with-history.ts";

export class Desk {
  readonly listing: Listing;
  readonly chapter: Chapter;
  readonly lesson: Lesson;
  readonly folder: ChapterFolder;
  readonly journal: Journal;

  constructor(root: string, listing: Listing, chapter: Chapter = readChapter(listing)) {
    this.listing = listing;
    this.chapter = chapter;
    this.lesson = readLesson(listing);
    this.folder = chapterFolder(root, listing.name);
    this.journal = new Journal(this.folder);
    this.journal.read();
  }

  /** Lays out step 1 if the chapter has no files here yet. True if it did. */
  layOut(): boolean {
    // An author may have written the lesson, and nothing else yet.
    if (unlessMissing(() => readdirSync(this.folder.path))?.some((name) => name !== LESSON_FILE)) return false;
    handOut(this.folder, before(this.chapter.steps, 1));
    this.renewLesson();
    return true;
  }

  /** An update may give their present step a new test helper, which its lesson then speaks of. */
  catchUp(): void {
    const isThere = (path: string): boolean => existsSync(join(this.folder.path, path));
    const step = this.chapter.steps.findLast(({ spec }) => isThere(spec));
    if (!step) return;
    const lacking = pick(step.start, (path) => step.testCode.includes(path) && !isThere(path));
    if (lacking.size > 0) handOut(this.folder, lacking);
  }

  renewLesson(): ReturnType<typeof copyLesson> {
    const lesson = readIfThere(this.listing.lessonFile);
    return lesson ? copyLesson(this.folder, lesson) : "current";
  }

  files(): Files {
    return readWithFixtures(this.folder);
  }

  step(): Step {
    return currentStep(this.chapter, this.files());
  }

  finished(): boolean {
    return hasFinished(this.journal.read());
  }

  async judge(coach: Coach, files: Files, asking: Asking = {}): Promise<Verdict> {
    const known = (verdict: Verdict): Verdict => withHistory(this, verdict, fingerprint(files));
    const onProvisional = (verdict: Verdict): void => asking.onProvisional?.(known(verdict));
    return known(
      await coach.verdict(this.chapter, files, {
        ...asking,
        finished: this.finished(),
        dismissed: this.dismissed(),
        onProvisional,
      }),
    );
  }

  dismissed(): string[] {
    return this.chapter.dojo ? dismissedIn(this.folder) : [];
  }

  dismiss({ key }: Survivor): void {
    markDojo(this.folder, [...this.dismissed(), key]);
  }

  /** Notes a verdict in the journal, and keeps the files if their tests passed on them. */
  record(verdict: Verdict, files: Files): void {
    const entry = entryFor(verdict, fingerprint(files));
    if (!isDeepStrictEqual(this.journal.read().at(-1), entry)) this.journal.add(entry);
    if (testsPass(verdict.phase)) keepGreen(this.folder, this.#describe("green")(files));
  }

  async check(coach: Coach): Promise<Verdict> {
    const files = this.files();
    const verdict = await this.judge(coach, files);
    this.record(verdict, files);
    return verdict;
  }

  /** What the last verdict left them needing, if that verdict was on exactly these files. */
  recorded(): Need | undefined {
    const last = this.journal.read().findLast((entry) => entry.event === "verdict");
    const phase = PHASES.find((known) => known === (last?.phase ?? last?.task));
    return phase && last?.files === fingerprint(this.files())
      ? { step: last.about ?? last.step, phase, rule: last.rule, hasCase: last.case }
      : undefined;
  }

  /** Hands out the step after a green one, or ends the chapter. Returns notes for the learner. */
  moveOn({ step, task }: Verdict): string[] {
    const next = this.chapter.steps[step.number];
    if (!next) {
      if (task !== "done") this.journal.add({ event: "finished", step: step.number });
      return [];
    }
    const setAside = handOut(this.folder, handout(next));
    if (this.finished()) this.journal.add({ event: "goto", step: next.number });
    else this.journal.add({ event: "next", step: step.number });
    return setAside.map(
      (path) =>
        `You already have a file with the name of one that this step hands out. Yours is untouched, and ours is ${this.folder.shownAs}/${path}: merge it into yours.`,
    );
  }

  /** These four return false when the folder was that way already, and so nothing was backed up. */
  goTo(number: number): boolean {
    requireReference(this.chapter, number - 1);
    return this.#replace("goto", number, () => before(this.chapter.steps, number));
  }

  skip(): boolean {
    const { steps } = this.chapter;
    const { number } = this.step();
    requireReference(this.chapter, number);
    const changed = this.#replace("skip", number, () => before(steps, number + 1));
    if (number === steps.length) this.journal.add({ event: "finished", step: number });
    return changed;
  }

  reset(): boolean {
    const untouched =
      sinceReset(this.journal.read()).length === 0 &&
      fingerprint(this.files()) === fingerprint(before(this.chapter.steps, 1));
    return !untouched && this.#replace("reset", 1, () => before(this.chapter.steps, 1));
  }

  /** Takes back this step's work only. What they wrote in earlier steps stays theirs, when we still have it. */
  restartStep(): boolean {
    const step = this.step();
    if (!greenOf(this.folder, step.number - 1)) requireReference(this.chapter, step.number - 1);
    const earlier = greenOf(this.folder, step.number - 1) ?? after(this.chapter.steps, step.number - 1);
    return this.#replace("goto", step.number, () => overlay(handout(step), earlier), true);
  }

  /** Undefined when there has been no green to go back to. */
  backToGreen(): boolean | undefined {
    const step = this.step();
    const green = greenOf(this.folder, step.number);
    if (green) return this.#replace("green", step.number, () => green, true);
    const earlier = greenOf(this.folder, step.number - 1);
    if (!earlier) return undefined;
    // The last green was before this step began. Its new test stays, red, so that they stay on the step.
    const isNewTest = (path: string): boolean =>
      path === step.spec || (step.start.has(path) && step.testCode.includes(path));
    return this.#replace("green", step.number, (now) => overlay(handout(step), earlier, pick(now, isNewTest)), true);
  }

  undo(): Snapshot | undefined {
    const restored = undoReplacement(this.folder, this.#describe("undo"));
    if (restored) {
      this.journal.add({ event: "undo", step: restored.step, finished: restored.finished });
      forgetGreens(this.folder);
    }
    return restored;
  }

  #replace(
    event: "goto" | "skip" | "reset" | "green",
    step: number,
    wanted: (now: Files) => Files,
    keepGreens = false,
  ): boolean {
    const changed = replaceWork(this.folder, wanted, this.#describe(event));
    this.journal.add({ event, step });
    if (!keepGreens) forgetGreens(this.folder);
    return changed;
  }

  #describe(reason: string): Describe {
    return (files) => ({ reason, files, step: currentStep(this.chapter, files).number, finished: this.finished() });
  }
}
