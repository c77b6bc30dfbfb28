import { refuseDojo, stepNumberIn } from "../book/book.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook } from "./context.ts";
import { replaceAfterAsking } from "./replacing.ts";

export const run: Action = ([name, typed = ""], { yes }) => {
  const desk = openDesk(openWorkbook(), name);
  refuseDojo(desk.listing);
  const step = stepNumberIn(desk.listing, typed);
  return replaceAfterAsking([desk], `Set ${desk.folder.shownAs} to the start of step ${step}?`, yes, () =>
    desk.goTo(step),
  );
};
