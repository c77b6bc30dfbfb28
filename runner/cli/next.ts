import { refuseDojo } from "../book/book.ts";
import { isGreen, verdictJson } from "../coach/verdict.ts";
import { pageWidth } from "../terminal/display.ts";
import { stack, wrap } from "../terminal/paint.ts";
import { lessonLines, verdictLines } from "../terminal/printed-step.ts";
import { renderSummary } from "../terminal/verdict-view.ts";
import { historyOf, sinceReset } from "../workspace/history.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = ([name], { json }) => {
  const context = openWorkbook();
  const desk = openDesk(context, name);
  refuseDojo(desk.listing);
  return withCoach({ root: context.root, afterRun: "nothing" }, async (coach) => {
    const verdict = await desk.check(coach);
    if (!isGreen(verdict.task)) {
      print(json ? JSON.stringify(verdictJson(verdict)) : verdictLines(context.root, desk, verdict));
      return 1;
    }
    const notes = wrap(desk.moveOn(verdict).join("\n"), pageWidth()).filter(Boolean);
    if (json) {
      for (const note of notes) process.stderr.write(`${note}\n`);
      print(JSON.stringify(verdictJson(await desk.check(coach))));
    } else if (verdict.step.number < verdict.steps) print(stack(lessonLines(desk, desk.step()), notes));
    else {
      const history = historyOf(sinceReset(desk.journal.read()));
      print(renderSummary(desk.chapter.steps, history, desk.lesson.recap, desk.listing.title, pageWidth()));
    }
    return 0;
  });
};
