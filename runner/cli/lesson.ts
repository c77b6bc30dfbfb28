import { lessonLines } from "../terminal/printed-step.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print } from "./context.ts";

export const run: Action = async ([name]) => {
  const desk = openDesk(openWorkbook(), name);
  print(lessonLines(desk, desk.step()));
  return 0;
};
