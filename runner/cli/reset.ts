import type { Action } from "./action.ts";
import { openDesk, openWorkbook } from "./context.ts";
import { replaceAfterAsking } from "./replacing.ts";

export const run: Action = ([typed], { yes }) => {
  const context = openWorkbook();
  const all = typed?.toLowerCase() === "all";
  const desks = (all ? context.book.chapters.map(({ name }) => name) : [typed]).map((name) =>
    openDesk(context, name, ["all"]),
  );
  return replaceAfterAsking(desks, `Start ${all ? "every chapter" : desks[0]?.chapter.name} over?`, yes, (desk) =>
    desk.reset(),
  );
};
