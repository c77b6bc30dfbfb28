import { refuseDojo } from "../book/book.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook } from "./context.ts";
import { replaceAfterAsking } from "./replacing.ts";

export const run: Action = ([name], { yes }) => {
  const desk = openDesk(openWorkbook(), name);
  refuseDojo(desk.listing);
  return replaceAfterAsking([desk], `Skip step ${desk.step().number}, and go on from our solution?`, yes, () =>
    desk.skip(),
  );
};
