// Remarks on the size of a learner's steps. They come from comparing one save with those before it, and never block.
import { changesCode, hasRules } from "../book/chapter.ts";
import { testsPass, type Verdict } from "../coach/verdict.ts";
import { type VerdictEntry, wasFailing, wasGreen } from "../workspace/history.ts";

export const RHYTHM = {
  "at-once":
    "Your new test passed at once, because your code does that already. That is fine: now it cannot stop doing it unnoticed.",
  unseen:
    "We never saw this test fail on your code. Next time, save the test first and watch it go red: that is how you know it can.",
  ahead:
    "Your code is ahead of its tests: it keeps rules that no test asks for yet. That can happen even with the least code. Let the tests catch up, one at a time.",
  several:
    "That is several new failing tests at once. One at a time keeps you nearer to green: `test.todo` can hold the others' places.",
};
export type Rhythm = keyof typeof RHYTHM;

/** `earlier` are this step's verdicts on other files than the present ones. */
export function rhythmOf(
  { dojo, step, phase, tally, list, problems }: Verdict,
  earlier: readonly VerdictEntry[],
): Rhythm | undefined {
  if (!hasRules(step) || phase === "done") return undefined;
  // Where the code was handed out working, every test is meant to pass at once.
  if (step.kind === "open" && !dojo && !changesCode(step)) return undefined;
  const nagged = earlier.some(({ remark }) => remark !== undefined && remark !== "at-once");
  const gently = (remark: Rhythm, applies: boolean): Rhythm | undefined => (applies && !nagged ? remark : undefined);
  if (!testsPass(phase)) {
    const last = earlier.findLast((entry) => wasGreen(entry) || wasFailing(entry))?.tally ?? { tests: 0, failing: 0 };
    return gently("several", tally.tests - last.tests > 1 && tally.failing - last.failing > 1);
  }
  const from = Math.max(0, earlier.findLastIndex(wasGreen));
  const before = earlier[from]?.tally;
  const sawRed = earlier.slice(from).some(wasFailing);
  // It may have been saved first with a slip in it, and so have failed on our code and never on theirs.
  const cameFirst = earlier
    .slice(from)
    .some(({ tally: then }) => then?.tests === tally.tests && then.code === before?.code);
  // A test that passes on code which breaks its rule is no reason for praise.
  if (problems[0]?.again && tally.code === before?.code) return undefined;
  if (before && !sawRed && tally.tests > before.tests)
    return tally.code === before.code ? "at-once" : gently("unseen", !cameFirst);
  return gently("ahead", (list?.filter(({ ahead }) => ahead).length ?? 0) > 1);
}
