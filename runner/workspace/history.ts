// What a journal says about a learner's time in a chapter.
import type { Entry } from "./journal.ts";

export type VerdictEntry = Extract<Entry, { event: "verdict" }>;

export interface History {
  /** Turns of the loop, and those of them in which a test was seen to fail before the code was written. */
  cycles: number;
  testFirstCycles: number;
  hints: number;
  skipped: number[];
  solutionsSeen: number[];
  /** Steps whose test was seen to fail on their code before it passed. */
  testFirst: number[];
}

export function hasFinished(entries: readonly Entry[]): boolean {
  const last = entries.findLast(({ event }) => ["finished", "goto", "skip", "reset", "undo"].includes(event));
  return last?.event === "finished" || (last?.event === "undo" && last.finished);
}

export function sinceReset(entries: readonly Entry[]): readonly Entry[] {
  return entries.slice(entries.findLastIndex(({ event }) => event === "reset") + 1);
}

export function verdictsOn(entries: readonly Entry[], step: number): VerdictEntry[] {
  const start = entries.findLastIndex(({ event }) => event === "reset" || event === "goto" || event === "skip");
  return entries
    .slice(start + 1)
    .filter((entry): entry is VerdictEntry => entry.event === "verdict" && entry.step === step);
}

export function hintsTaken(entries: readonly Entry[], step: number, topic: "test" | "code", rule?: number): number {
  const levels = sinceReset(entries).map((entry) =>
    entry.event === "hint" && entry.step === step && entry.topic === topic && entry.rule === rule ? entry.level : 0,
  );
  return levels.reduce((highest, level) => Math.max(highest, level), 0);
}

const phaseOf = ({ phase, task }: VerdictEntry): string => phase ?? task;
export const wasGreen = (entry: VerdictEntry): boolean => !["write-test", "make-it-pass"].includes(phaseOf(entry));
export const wasFailing = (entry: VerdictEntry): boolean => phaseOf(entry) === "make-it-pass";

/** A cycle ends at a green that has new tests in it. Mending a slip in a refactoring is not one. */
export function cyclesIn(verdicts: readonly VerdictEntry[]): { testFirst: boolean }[] {
  const cycles: { testFirst: boolean }[] = [];
  let green: VerdictEntry | undefined;
  let reds: VerdictEntry[] = [];
  for (const entry of verdicts) {
    if (!wasGreen(entry)) {
      reds.push(entry);
      continue;
    }
    const [now, then] = [entry.tally, green?.step === entry.step ? green.tally : undefined];
    const own = reds.filter(({ step }) => step === entry.step);
    const isCycle =
      now && then ? now.tests > then.tests || (own.length > 0 && now.specs !== then.specs) : own.length > 0;
    if (isCycle) cycles.push({ testFirst: own.some(wasFailing) });
    [green, reds] = [entry, []];
  }
  return cycles;
}

export function historyOf(entries: readonly Entry[]): History {
  const stepsWith = (event: Entry["event"]): number[] => [
    ...new Set(entries.filter((entry) => entry.event === event).map(({ step }) => step)),
  ];
  const verdicts = entries.filter((entry) => entry.event === "verdict");
  const cycles = cyclesIn(verdicts);
  const firsts = new Map(
    verdicts
      .filter(({ task }) => task !== "write-test")
      .reverse()
      .map((entry) => [entry.step, wasFailing(entry)]),
  );
  return {
    cycles: cycles.length,
    testFirstCycles: cycles.filter(({ testFirst }) => testFirst).length,
    hints: entries.filter(({ event }) => event === "hint").length,
    skipped: stepsWith("skip"),
    solutionsSeen: stepsWith("solution"),
    testFirst: [...firsts]
      .filter(([, failing]) => failing)
      .map(([step]) => step)
      .sort((a, b) => a - b),
  };
}
