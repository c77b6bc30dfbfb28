import { readBook } from "../book/book.ts";
import { Desk } from "../desk/desk.ts";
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
  const laidOut = chapters.filter((listing) => new Desk(root, listing).layOut()).map(({ name }) => name);
  if (laidOut.length > 0) added.push(`${count(laidOut.length, "chapter")}: ${laidOut.join(", ")}`);
  print(added.length > 0 ? added.map((what) => `Added ${what}`) : "The workbook is up to date. Nothing was changed.");
  print([...notes, "", "Start with `npm run kata`, and see your progress with `npm run ui`."]);
  return 0;
};
