// Prints steps and verdicts for the commands that do not take over the screen.
import type { Step } from "../book/chapter.ts";
import { plainTitle, sectionOf } from "../book/lesson.ts";
import type { Task, Verdict } from "../coach/verdict.ts";
import type { Desk } from "../desk/desk.ts";
import { pageWidth } from "./display.ts";
import { stack } from "./paint.ts";
import { renderLesson } from "./screen.ts";
import { renderHeader, renderVerdict } from "./verdict-view.ts";

function header({ chapter, lesson }: Desk, step: Step, task?: Task): string[] {
  const position = { chapter: chapter.name, step, steps: chapter.steps.length, task };
  return renderHeader(position, plainTitle(lesson, step), "", pageWidth())
    .slice(0, task ? 2 : 1)
    .map((line) => line.trimEnd());
}

export function lessonLines(desk: Desk, step: Step): string[] {
  return stack(header(desk, step), renderLesson(desk.lesson, step, pageWidth()));
}

export function verdictLines(root: string, desk: Desk, verdict: Verdict): string[] {
  const moveOn = `When you are happy with the code, move on with \`npm run kata next ${verdict.chapter}\`.`;
  const body = renderVerdict(verdict, sectionOf(desk.lesson, verdict.step), moveOn, { width: pageWidth(), root });
  return stack(header(desk, verdict.step, verdict.task), body);
}
