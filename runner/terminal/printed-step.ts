// Prints steps and verdicts for the commands that do not take over the screen.

import type { Step } from "../book/chapter.ts";
import { plainTitle, sectionOf } from "../book/lesson.ts";
import type { Phase, Verdict } from "../coach/verdict.ts";
import type { Desk } from "../desk/desk.ts";
import { pageWidth } from "./display.ts";
import { renderHeader } from "./header.ts";
import { stack } from "./paint.ts";
import { renderLesson } from "./screen.ts";
import { renderVerdict } from "./verdict-view.ts";

function header({ chapter, lesson }: Desk, step: Step, phase?: Phase, aside = ""): string[] {
  const position = { chapter: chapter.name, dojo: chapter.dojo, step, steps: chapter.steps.length, phase };
  return renderHeader(position, plainTitle(lesson, step), aside, pageWidth())
    .slice(0, phase ? 2 : 1)
    .map((line) => line.trimEnd());
}

export function lessonLines(desk: Desk, step: Step): string[] {
  return stack(header(desk, step), renderLesson(desk.lesson, step, pageWidth()));
}

export function verdictLines(root: string, desk: Desk, verdict: Verdict): string[] {
  const moveOn = verdict.dojo
    ? `If it does no harm, \`npm run kata dismiss ${verdict.chapter}\` sets it aside.`
    : `When you are happy with the code, move on with \`npm run kata next ${verdict.chapter}\`.`;
  const body = renderVerdict(verdict, sectionOf(desk.lesson, verdict.step), moveOn, { width: pageWidth(), root });
  return stack(
    header(desk, verdict.step, verdict.phase, verdict.list || verdict.todos ? `cycle ${verdict.cycle}` : ""),
    body,
  );
}
