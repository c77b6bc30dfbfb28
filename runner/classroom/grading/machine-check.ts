// A machine that cannot run tests must stop the grading. It must never become a student's zero.
import { after, type Chapter } from "../../book/chapter.ts";
import type { Coach } from "../../coach/coach.ts";
import { errorCode, explainError, MachineTrouble } from "../../files/refusal.ts";

const EXHAUSTED = ["ENOSPC", "EDQUOT", "EROFS", "EMFILE", "ENFILE", "ENOMEM", "EAGAIN", "EIO"];
const UNMARKED = "Nothing was graded, because this machine cannot run the tests.";

/** Passes on an error that a submission may have caused, and throws any other. */
export function unlessMachine(error: unknown): unknown {
  const inScratch = error instanceof Error && /[\\/]scratch[\\/]/.test(error.message);
  const code = errorCode(error) ?? "";
  const ours =
    error instanceof MachineTrouble || EXHAUSTED.includes(code) || (inScratch && /^E(ACCES|PERM|BUSY)$/.test(code));
  if (!ours) return error;
  const cause = explainError(error);
  throw new MachineTrouble(cause.startsWith(UNMARKED) ? cause : `${UNMARKED} ${cause}`);
}

/** Before anybody loses a mark here, the book's own solution has to pass here. */
export async function proveMachine(coach: Coach, chapter: Chapter, steps: number): Promise<void> {
  // A pack has no reference to try. The engine has still proved, as it started, that it can run a test.
  if (chapter.steps.some(({ withheld }) => withheld)) return;
  const reports = await coach.reportCard(chapter, after(chapter.steps, steps), steps);
  const failed = reports.find(({ codePasses }) => !codePasses);
  if (!failed) return;
  throw new MachineTrouble(
    `Even the reference solution fails step ${failed.step.number} of ${chapter.name} here:\n\n${failed.problems.at(-1)?.message}\n\n\`npm run kata verify ${chapter.name}\` says more.`,
  );
}
