import { existsSync } from "node:fs";
import { join } from "node:path";
import { readBook } from "../book/book.ts";
import { Desk } from "../desk/desk.ts";
import { LESSON_FILE } from "../files/files.ts";
import { Refusal } from "../files/refusal.ts";
import { count } from "../files/text.ts";
import { packageRoot } from "../home.js";
import { setUpWorkbook } from "../workspace/set-up.ts";
import type { Action } from "./action.ts";
import { print, typedPath } from "./context.ts";

export const run: Action = async () => {
  const root = typedPath(".");
  const { chapters, unreadable } = readBook([packageRoot]);
  for (const error of unreadable.values()) throw new Refusal(`The package is damaged. ${error.message}`);
  const { added, notes } = setUpWorkbook(root);
  // A chapter of their own keeps its lesson, even if one of ours has come to have its name.
  const desks = chapters
    .filter(({ name }) => !existsSync(join(root, "solutions", name)))
    .map((listing) => new Desk(root, listing));
  const laidOut = desks.filter((desk) => desk.layOut()).map(({ chapter }) => chapter.name);
  if (laidOut.length > 0) added.push(`${count(laidOut.length, "chapter")}: ${laidOut.join(", ")}`);
  const changes = added.map((what) => `Added ${what}`);
  for (const desk of desks) {
    const file = `${desk.folder.shownAs}/${LESSON_FILE}`;
    const outcome = desk.renewLesson();
    if (outcome === "renewed") changes.push(`Renewed ${file}`);
    if (outcome === "edited")
      notes.push(
        `${file} has changes of yours, and was left alone. The runner shows the new lesson. For a copy, move yours away and run this again.`,
      );
  }
  print(changes.length > 0 ? changes : "The workbook is up to date. Nothing was changed.");
  print([...notes, "", "Start with `npm run kata`, and see your progress with `npm run ui`."]);
  return 0;
};
