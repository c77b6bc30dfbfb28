import { confirm } from "../terminal/questions.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print } from "./context.ts";
import { whereNow } from "./replacing.ts";

export const run: Action = async ([name], { yes }) => {
  const desk = openDesk(openWorkbook(), name);
  if (
    !(await confirm(
      `Bring back the last backup of ${desk.folder.shownAs}? Your present files will be backed up too.`,
      yes,
    ))
  ) {
    print("Nothing was changed.");
    return 0;
  }
  const restored = desk.undo();
  if (!restored) {
    print(`There is nothing to undo in ${desk.chapter.name}.`);
    return 1;
  }
  const action = restored.reason === "green" ? "the return to green" : `the ${restored.reason}`;
  print([
    `Your files are back as they were before ${action}.`,
    whereNow(desk),
    "What they replaced is backed up too. Each undo goes one backup further, and comes round to it.",
  ]);
  return 0;
};
