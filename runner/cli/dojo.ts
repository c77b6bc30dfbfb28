import { existsSync } from "node:fs";
import { join } from "node:path";
import { requireName } from "../book/book.ts";
import { dojoChapter } from "../book/dojo.ts";
import { Refusal } from "../files/refusal.ts";
import { handOut, readWork } from "../workspace/changes.ts";
import { markDojo } from "../workspace/dojo-mark.ts";
import { chapterFolder } from "../workspace/workbook.ts";
import type { Action } from "./action.ts";
import { openWorkbook } from "./context.ts";
import { run as play } from "./play.ts";
import { RESERVED_NAMES } from "./usage.ts";

export const run: Action = ([typed], flags) => {
  const { root, book } = openWorkbook();
  if (typed === undefined) {
    // Somebody's own chapter may have this command's name.
    if (book.chapters.some(({ name }) => name === "dojo")) return play(["dojo"], flags);
    throw new Refusal("Give the dojo a name, as in `npm run kata dojo fizz-buzz`.");
  }
  const name = typed.trim().toLowerCase();
  if (!book.dojos.some((dojo) => dojo.name === name)) {
    requireName(name, "dojo", RESERVED_NAMES);
    const isChapter = book.chapters.some(
      (chapter) => chapter.name.toLowerCase() === name || (!chapter.kata && chapter.aliases.includes(name)),
    );
    if (isChapter || existsSync(join(root, "solutions", name)))
      throw new Refusal(
        `"${name}" is a chapter already: \`npm run kata ${name}\` opens it. Give the dojo another name.`,
      );
    const folder = chapterFolder(root, name);
    // A folder that they have begun by hand becomes a dojo as it stands.
    if (readWork(folder).size === 0) handOut(folder, dojoChapter(name).steps[0].start);
    markDojo(folder, []);
  }
  return play([name], flags);
};
