// The next hint for a stuck learner.

import type { Chapter } from "../book/chapter.ts";
import { type HintTopic, type Lesson, sectionOf } from "../book/lesson.ts";
import { type Phase, type Problem, stepNeedingHelp, type Verdict } from "../coach/verdict.ts";
import { hintsTaken } from "../workspace/history.ts";
import type { Journal } from "../workspace/journal.ts";

export interface Hint {
  title: string;
  markdown: string;
  /** In place of a hint, once they have run out: how our own test fails. */
  problem?: Problem;
}

/** What they need help with. */
export interface Need {
  step: number;
  phase: Phase;
  rule?: number;
  withheld?: Problem;
  /** The screen has given them a test to write. */
  hasCase?: boolean;
}

interface Learner {
  chapter: Chapter;
  lesson: Lesson;
  journal: Journal;
}

const GENERAL = {
  code: "This step asks for no new behaviour. Either a recent change broke something, or the stronger test has found an older bug. Read the failure, and compare your code with what the lessons ask for.",
  mutant:
    "Make the change on the screen yourself, for a moment. Now your code breaks a rule of the ticket: for which input does it give a wrong answer? Write that as a test, see it fail, and take the change back. If the line is not needed at all, delete it instead.",
  none: "This step has no hints. Read its lesson again, and take the smallest step that you can think of.",
  case: "The case on the screen is your next test. Type it in, with the result that the rule asks for, and save. Once it is red, the hints turn to your code.",
  test: "This step's test is given, so there is none to write. Read the message above for the step that needs you.",
};

export function needOf(verdict: Verdict): Need {
  const step = stepNeedingHelp(verdict);
  const [first] = verdict.problems;
  return {
    step,
    phase: verdict.phase,
    rule: step === verdict.step.number ? verdict.rule : first?.rule,
    withheld: first?.withheld,
    hasCase: first?.counterexample !== undefined,
  };
}

/** A rule's own hints where the lesson has them, and otherwise the step's. */
function ladderFor(
  { chapter, lesson, journal }: Learner,
  need: Need,
): { topic: HintTopic; rule?: number; hints: string[]; taken: number } {
  const section = sectionOf(lesson, chapter.steps[need.step - 1] ?? chapter.steps[0]);
  const topic = need.phase === "make-it-pass" ? "code" : "test";
  const nearest = need.rule ?? (topic === "test" ? 1 : section.ruleHints.size);
  const rule = section.ruleHints.has(nearest) ? nearest : undefined;
  const hints = (section.ruleHints.get(nearest) ?? section.hints)[topic];
  return { topic, rule, hints, taken: hintsTaken(journal.read(), need.step, topic, rule) };
}

export function hintsAreUsedUp(learner: Learner, need: Need): boolean {
  const { hints, taken } = ladderFor(learner, need);
  return taken >= hints.length;
}

/** Once the hints run out, it is our own test if one is being kept back, or else the last hint again. */
export function nextHint(learner: Learner, need: Need): Hint {
  if (need.phase === "refactor" || need.phase === "done") {
    const { refactor } = sectionOf(learner.lesson, learner.chapter.steps[need.step - 1] ?? learner.chapter.steps[0]);
    return { title: "All green. A refactoring to consider", markdown: refactor || "There is nothing to tidy." };
  }
  if (need.hasCase) return { title: "Hint", markdown: GENERAL.case };
  if (need.phase === "strengthen-test" && learner.chapter.steps[need.step - 1]?.kind === "open")
    return { title: "Hint", markdown: GENERAL.mutant };
  const { topic, rule, hints, taken } = ladderFor(learner, need);
  if (need.withheld && taken >= hints.length)
    return { title: "The hints are used up, so here is our own test", markdown: "", problem: need.withheld };
  const level = Math.min(taken + 1, hints.length);
  const markdown = hints[level - 1];
  const kind = learner.chapter.steps[need.step - 1]?.kind;
  const isBesideThePoint = topic === "code" ? kind === "harden" : kind === "given";
  if (markdown === undefined) return { title: "Hint", markdown: isBesideThePoint ? GENERAL[topic] : GENERAL.none };
  if (level > taken) learner.journal.add({ event: "hint", step: need.step, topic, level, rule });
  const about = `for the ${topic}${rule ? ` of rule ${rule}` : ""}`;
  return {
    title: `Hint ${level} of ${hints.length}, ${about}${level > taken ? "" : " (there are no more)"}`,
    markdown,
  };
}
