// What a journal says about a learner's time in a chapter.
import type { Entry } from "./journal.ts";

type VerdictEntry = Extract<Entry, { event: "verdict" }>;

export interface History {
  /** How often red turned to green. */
  cycles: number;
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

export function hintsTaken(entries: readonly Entry[], step: number, topic: "test" | "code"): number {
  const levels = sinceReset(entries).map((entry) =>
    entry.event === "hint" && entry.step === step && entry.topic === topic ? entry.level : 0,
  );
  return levels.reduce((highest, level) => Math.max(highest, level), 0);
}

export function historyOf(entries: readonly Entry[]): History {
  const stepsWith = (event: Entry["event"]): number[] => [
    ...new Set(entries.filter((entry) => entry.event === event).map(({ step }) => step)),
  ];
  const verdicts = entries.filter((entry) => entry.event === "verdict");
  const isRed = (entry: VerdictEntry | undefined): boolean =>
    entry?.task === "make-it-pass" || entry?.task === "write-test";
  const turns = verdicts.filter((entry, index) => !isRed(entry) && isRed(verdicts[index - 1]));
  const firsts = new Map(
    verdicts
      .filter(({ task }) => task !== "write-test")
      .reverse()
      .map(({ step, task }) => [step, task]),
  );
  return {
    cycles: turns.length,
    hints: entries.filter(({ event }) => event === "hint").length,
    skipped: stepsWith("skip"),
    solutionsSeen: stepsWith("solution"),
    testFirst: [...firsts]
      .filter(([, task]) => task === "make-it-pass")
      .map(([step]) => step)
      .sort((a, b) => a - b),
  };
}
