import { stepNeedingHelp } from "../coach/verdict.ts";
import { nextHint } from "../desk/hints.ts";
import { pageWidth } from "../terminal/display.ts";
import { renderHint } from "../terminal/verdict-view.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = async ([name]) => {
  const context = openWorkbook();
  const desk = openDesk(context, name);
  // The tests run only if the files have changed since the last verdict.
  const { step, task } =
    desk.recorded() ??
    (await withCoach({ root: context.root, afterRun: "nothing" }, async (coach) => {
      const verdict = await desk.check(coach);
      return { step: stepNeedingHelp(verdict), task: verdict.task };
    }));
  print(renderHint(nextHint(desk, step, task), pageWidth()));
  return 0;
};
