import { hintsAreUsedUp, needOf, nextHint } from "../desk/hints.ts";
import { pageWidth } from "../terminal/display.ts";
import { renderHint } from "../terminal/verdict-view.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = async ([name]) => {
  const context = openWorkbook();
  const desk = openDesk(context, name);
  // The tests run only if the files have changed since the last verdict, or to show how our own test fails.
  const recorded = desk.recorded();
  const need =
    recorded && !(recorded.phase === "next-test" && hintsAreUsedUp(desk, recorded))
      ? recorded
      : needOf(await withCoach({ root: context.root, afterRun: "nothing" }, (coach) => desk.check(coach)));
  print(renderHint(nextHint(desk, need), { width: pageWidth(), root: context.root }));
  return 0;
};
