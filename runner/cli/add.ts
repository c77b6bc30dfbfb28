import { existsSync } from "node:fs";
import { addPack } from "../authoring/add.ts";
import { realPath } from "../files/real-path.ts";
import { Refusal } from "../files/refusal.ts";
import type { Action } from "./action.ts";
import { openWorkbook, print, typedPath } from "./context.ts";
import { RESERVED_NAMES } from "./usage.ts";

export const run: Action = async ([file = ""]) => {
  const { root, book } = openWorkbook();
  if (!existsSync(typedPath(file))) throw new Refusal(`There is no file at ${file}.`);
  const { name, updated, lessonKept } = await addPack(root, book, realPath(typedPath(file)), RESERVED_NAMES);
  print([
    updated ? `Updated ${name}. Your work in chapters/${name} is as it was.` : `Added ${name}.`,
    ...(lessonKept
      ? [`So is its README.md, which has changes of yours. For the new lesson, move it away and add the pack again.`]
      : []),
    `\`npm run kata ${name}\` opens it.`,
  ]);
  return 0;
};
