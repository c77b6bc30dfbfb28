// JobQueue a chapter's progress and verdict into its sheet in Vitest UI.
import type { Step } from "../book/chapter.ts";
import { plainTitle } from "../book/lesson.ts";
import type { Overview } from "../classroom/assignment/assigned-progress.ts";
import { describeDue } from "../classroom/assignment/due.ts";
import { type Problem, placeText, type Verdict } from "../coach/verdict.ts";
import type { Desk } from "../desk/desk.ts";
import type { ChapterOverview } from "../desk/overview.ts";
import type { Outcome, Sheet } from "../engine/dashboard.ts";
import { count } from "../files/text.ts";

/** A verdict, or why there is none. */
export type Standing = Verdict | { trouble: string };

export function sheetFor(all: Overview, entry: ChapterOverview, desk: Desk, standing: Standing): Sheet {
  const current = "trouble" in standing ? entry.progress.step : standing.step.number;
  const outcomeOf = (step: Step): Outcome => {
    if (step.number > current) return { state: "todo" };
    if ("trouble" in standing)
      return step.number === current
        ? { state: "fail", name: "Cannot run", message: standing.trouble }
        : { state: "pass" };
    const { problems } = standing;
    const own = problems.filter(({ earlierStep = current }) => earlierStep === step.number);
    // The current step is not finished while an earlier one is broken.
    const [problem] = step.number === current && own.length === 0 ? problems : own;
    return problem ? failure(problem, standing) : { state: "pass" };
  };
  const steps = desk.chapter.steps.map((step) => ({
    title: `${step.number}. ${plainTitle(desk.lesson, step)}`,
    outcome: outcomeOf(step),
  }));

  // The UI sorts by name, and the number keeps the book's order.
  const name = `${String(all.chapters.indexOf(entry) + 1).padStart(2, "0")} ${entry.listing.name}`;
  if (!entry.assigned) return { name, groups: [{ steps }] };
  const { through } = entry.assigned;
  const left = steps.slice(0, through).filter(({ outcome }) => outcome.state !== "pass").length;
  const due = all.assignment?.due ? `, due ${describeDue(all.assignment.due)}` : "";
  const title = `Assigned: ${left === 0 ? "all done" : `${count(left, "step")} left`}${due}`;
  return { name, groups: [{ title, steps: steps.slice(0, through) }, { steps: steps.slice(through) }] };
}

function failure({ message, advice, expected, received, file, line }: Problem, { task, remarks }: Verdict): Outcome {
  const place = file ? [placeText(file, line)] : [];
  return {
    state: "fail",
    name: task,
    message: [message, ...place, advice, ...remarks].join("\n\n"),
    expected,
    received,
  };
}
