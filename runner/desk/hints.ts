// The next hint for a stuck learner.
import { sectionOf } from "../book/lesson.ts";
import { isGreen, type Task } from "../coach/verdict.ts";
import { hintsTaken } from "../workspace/history.ts";
import type { Desk } from "./desk.ts";

export interface Hint {
  title: string;
  markdown: string;
}

const GENERAL = {
  code: "This step asks for no new behaviour. Either a recent change broke something, or the stronger test has found an older bug. Read the failure, and compare your code with what the lessons ask for.",
  test: "This step's test is given, so there is none to write. Read the message above for the step that needs you.",
};

/** Once the hints run out, the last one is given again. */
export function nextHint(desk: Desk, number: number, task: Task): Hint {
  const step = desk.chapter.steps[number - 1] ?? desk.step();
  const section = sectionOf(desk.lesson, step);
  if (isGreen(task))
    return { title: "All green. A refactoring to consider", markdown: section.refactor || "There is nothing to tidy." };
  const topic = task === "make-it-pass" ? "code" : "test";
  const hints = section.hints[topic];
  const taken = hintsTaken(desk.journal.read(), step.number, topic);
  const level = Math.min(taken + 1, hints.length);
  const markdown = hints[level - 1];
  if (markdown === undefined) return { title: "Hint", markdown: GENERAL[topic] };
  if (level > taken) desk.journal.add({ event: "hint", step: step.number, topic, level });
  return {
    title: `Hint ${level} of ${hints.length}, for the ${topic}${level > taken ? "" : " (there are no more)"}`,
    markdown,
  };
}
