// What the loop shows when it opens, and what stays on the screen when a verdict comes in.

import { testsPass, type Verdict } from "../coach/verdict.ts";
import type { Desk } from "../desk/desk.ts";
import { historyOf, sinceReset, verdictsOn } from "../workspace/history.ts";
import type { ScreenState, View } from "./screen.ts";

export function openingState(desk: Desk): ScreenState {
  const step = desk.step();
  const begun = new Set(verdictsOn(desk.journal.read(), step.number).map(({ files }) => files)).size > 1;
  const { name, dojo, steps } = desk.chapter;
  return {
    chapter: { name, dojo, steps, title: desk.listing.title, lesson: desk.lesson },
    step,
    view: { name: begun ? "verdict" : "lesson" },
    scroll: 0,
    lessonScroll: 0,
    running: true,
    runs: [],
    hints: [],
  };
}

export const summaryOf = (desk: Desk): View => ({
  name: "summary",
  history: historyOf(sinceReset(desk.journal.read())),
});

export function onVerdict(state: ScreenState, verdict: Verdict, desk: Desk): Partial<ScreenState> {
  const { step, verdict: previous, view, hints, runs, notice, scroll } = state;
  const moved = verdict.step !== step;
  // The first verdict on a step must not snatch away the lesson that they are reading.
  const reading =
    (!previous && !moved) ||
    (previous?.provisional &&
      !verdict.provisional &&
      previous.tally.code === verdict.tally.code &&
      previous.tally.specs === verdict.tally.specs);
  const finished = verdict.task === "done" && previous?.task !== "done";
  const next: View = { name: verdict.step.number > step.number ? "lesson" : "verdict" };
  return {
    verdict,
    trouble: undefined,
    step: verdict.step,
    view: finished ? summaryOf(desk) : reading ? view : next,
    scroll: reading ? scroll : 0,
    notice: reading ? notice : undefined,
    hints: previous?.phase === verdict.phase && previous.rule === verdict.rule && !moved ? hints.slice(-1) : [],
    runs: reading && previous ? runs : [...(moved ? [] : runs.slice(-20)), testsPass(verdict.phase)],
  };
}
