import type { Coach } from "../coach/coach.ts";
import type { Desk } from "../coach/desk.ts";
import { Live } from "../coach/live.ts";
import { isGreen, verdictJson } from "../coach/verdict.ts";
import { requireCommands } from "../engine/commands.ts";
import { safe } from "../files/safe.ts";
import { verdictLine } from "../terminal/verdict-view.ts";
import { openDesk, openWorkbook, print, withCoach } from "./context.ts";
import type { Action } from "./main.ts";
import { verdictLines } from "./telling.ts";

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
