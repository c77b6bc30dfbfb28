import { compareWithReference } from "../desk/comparison.ts";
import { renderComparison } from "../terminal/diff.ts";
import { pageWidth } from "../terminal/display.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print } from "./context.ts";

export const run: Action = async ([name]) => {
  const width = process.stdout.isTTY ? pageWidth() : Number.POSITIVE_INFINITY;
  print(renderComparison(compareWithReference(openDesk(openWorkbook(), name)), width));
  return 0;
};
