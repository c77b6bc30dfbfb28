import { openDesk, openWorkbook, print } from "./context.ts";
import type { Action } from "./main.ts";
import { lessonLines } from "./telling.ts";

export const run: Action = async ([name]) => {
  const desk = openDesk(openWorkbook(), name);
  print(lessonLines(desk, desk.step()));
  return 0;
};
