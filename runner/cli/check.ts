import type { Coach } from "../coach/coach.ts";
import { isGreen, verdictJson } from "../coach/verdict.ts";
import type { Desk } from "../desk/desk.ts";
import { Live } from "../desk/live.ts";
import { requireCommands } from "../engine/processes/required-programs.ts";
import { safe } from "../files/safe.ts";
import { verdictLines } from "../terminal/printed-step.ts";
import { verdictLine } from "../terminal/verdict-view.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = ([name], { json = false, watch = false }) => {
  const context = openWorkbook();
  const desk = openDesk(context, name);
  return withCoach({ root: context.root, afterRun: watch ? "start-spare" : "nothing" }, async (coach) => {
    if (watch) return follow(desk, coach, json);
    const verdict = await desk.check(coach);
    print(json ? JSON.stringify(verdictJson(verdict)) : verdictLines(context.root, desk, verdict));
    return isGreen(verdict.task) ? 0 : 1;
  });
};

/** Ends only on a signal or a closed pipe. */
function follow(desk: Desk, coach: Coach, json: boolean): Promise<never> {
  requireCommands(desk.chapter);
  new Live(
    desk,
    coach,
    {
      onVerdict: (verdict) => print(json ? JSON.stringify(verdictJson(verdict)) : verdictLine(verdict)),
      onTrouble: (message) => process.stderr.write(`${safe(message)}\n`),
    },
    { everySave: true },
  ).current();
  return new Promise(() => undefined);
}
