// What a learner's journal adds to a verdict, and what a verdict adds to their journal.

import type { Chapter } from "../book/chapter.ts";
import type { Lesson } from "../book/lesson.ts";
import { anotherExample } from "../coach/explain/next-test.ts";
import { testHomes } from "../coach/explain/places.ts";
import { stepNeedingHelp, testsPass, type Verdict } from "../coach/verdict.ts";
import { LESSON_FILE } from "../files/files.ts";
import { cyclesIn, type VerdictEntry, verdictsOn, wasGreen } from "../workspace/history.ts";
import type { Journal } from "../workspace/journal.ts";
import type { ChapterFolder } from "../workspace/workbook.ts";
import { hintsAreUsedUp, needOf } from "./hints.ts";
import { RHYTHM, rhythmOf } from "./rhythm.ts";

interface Learner {
  chapter: Chapter;
  lesson: Lesson;
  folder: ChapterFolder;
  journal: Journal;
}

/** `files` is the fingerprint of the folder that was judged. */
export function entryFor(verdict: Verdict, files: string): VerdictEntry {
  const { step, task, phase, tally, list, remarks } = verdict;
  const [about, { rule, hasCase }] = [stepNeedingHelp(verdict), needOf(verdict)];
  const [remark] = Object.entries(RHYTHM).find(([, text]) => remarks.includes(text)) ?? [];
  return {
    event: "verdict",
    step: step.number,
    task,
    files,
    ...(about !== step.number && { about }),
    phase,
    ...(rule && { rule }),
    ...(hasCase && { case: true }),
    ...(list && { ticked: list.flatMap(({ done, wasDone }, index) => (done || wasDone ? index + 1 : [])) }),
    tally,
    ...(remark && { remark }),
  };
}

export function withHistory(learner: Learner, fresh: Verdict, files: string): Verdict {
  const all = verdictsOn(learner.journal.read(), fresh.step.number);
  // Judging the same files again must give the same answer.
  const earlier = all.slice(0, all.findLastIndex((entry) => entry.files !== files) + 1);
  const verdict = onSameRule(learner, withLastTicks(fresh, earlier.at(-1)), earlier);
  const rhythm = rhythmOf(verdict, earlier);
  const cycles = cyclesIn([...earlier, entryFor(verdict, files)]).length;
  const [first, ...rest] = verdict.problems;
  const shown = first?.withheld && hintsAreUsedUp(learner, needOf(verdict)) ? first.withheld : undefined;
  return {
    ...verdict,
    cycle: verdict.task === "refactor" || verdict.task === "done" ? Math.max(1, cycles) : cycles + 1,
    problems:
      first && shown
        ? [{ ...shown, ...first, message: `${first.message}\n\n${shown.message}`, revealed: true }, ...rest]
        : verdict.problems,
    remarks: [...verdict.remarks, ...(rhythm ? [RHYTHM[rhythm]] : []), ...folderRemarks(learner, verdict)],
  };
}

/** A half-typed line must not wipe the list, nor send the hints back to its first rule. */
function withLastTicks(verdict: Verdict, last: VerdictEntry | undefined): Verdict {
  if (!verdict.list || verdict.listTried || testsPass(verdict.phase) || verdict.problems[0]?.kind === "no-test")
    return verdict;
  const list = verdict.list.map((item, index) => ({ ...item, wasDone: last?.ticked?.includes(index + 1) ?? false }));
  return { ...verdict, list, rule: list.findIndex(({ wasDone }) => !wasDone) + 1 || undefined };
}

/** The files alone cannot say which rule a type error came with, or that a rule has had a test already. */
function onSameRule({ chapter }: Learner, verdict: Verdict, earlier: readonly VerdictEntry[]): Verdict {
  const {
    phase,
    tally,
    rule,
    step,
    problems: [first, ...rest],
  } = verdict;
  const last = earlier.at(-1);
  if (phase === "make-it-pass" && tally.failing === 0 && last?.rule) return { ...verdict, rule: last.rule };
  const hasHadTest = earlier.some(
    (entry) => wasGreen(entry) && entry.rule === rule && (entry.tally?.tests ?? tally.tests) < tally.tests,
  );
  const tickedSince = verdict.list?.filter(({ done }) => done).length !== earlier.findLast(wasGreen)?.ticked?.length;
  if (phase !== "next-test" || !first?.withheld || !hasHadTest || (verdict.list && tickedSince)) return verdict;
  const advice = anotherExample(
    first.file ? testHomes({ chapter, step, files: step.start }, step) : "one of your specs",
  );
  return { ...verdict, problems: [{ ...first, advice, ask: advice, again: true }, ...rest] };
}

function folderRemarks({ chapter, lesson, folder, journal }: Learner, { step }: Verdict): string[] {
  const reached = journal
    .read()
    .findLast(({ event }) => event !== "verdict" && event !== "hint" && event !== "solution");
  const lost = reached?.event === "next" && reached.step >= step.number ? chapter.steps[reached.step] : undefined;
  const file = `${folder.shownAs}/${LESSON_FILE}`;
  return [
    ...(lost
      ? [
          `${folder.shownAs}/${lost.spec} has gone, so you are back on step ${step.number}. Moving on hands it out again.`,
        ]
      : []),
    ...(lesson.conflicted
      ? [
          `${file} has conflict markers in it, left by an update. \`git checkout --theirs ${file}\` takes the new lesson.`,
        ]
      : []),
  ];
}
