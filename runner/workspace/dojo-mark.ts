// The file that makes a folder a dojo, and lists the mutants that its learner has set aside.
import { join } from "node:path";
import * as z from "zod/mini";
import { DOJO_FILE } from "../files/files.ts";
import { readIfThere, writeWhole } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { decode } from "../files/text.ts";
import type { ChapterFolder } from "./workbook.ts";

const DOJO_FORMAT = 1;
const markSchema = z.object({ format: z.number(), dismissed: z._default(z.array(z.string()), []) });

export function dismissedIn(folder: ChapterFolder): string[] {
  const text = decode(readIfThere(join(folder.path, DOJO_FILE)) ?? Buffer.alloc(0));
  if (text.trim() === "") return [];
  const mark = markSchema.safeParse(parseJson(text)).data;
  const shownAs = `${folder.shownAs}/${DOJO_FILE}`;
  if (!mark)
    throw new Refusal(
      `${shownAs} is damaged. It lists the mutants that you set aside. Mend it, or empty it to see them again.`,
    );
  if (mark.format > DOJO_FORMAT)
    throw new Refusal(`${shownAs} was written by a newer version of Kata Workbook. Update the workbook to go on.`);
  return mark.dismissed;
}

export function markDojo(folder: ChapterFolder, dismissed: readonly string[]): void {
  writeWhole(join(folder.path, DOJO_FILE), `${JSON.stringify({ format: DOJO_FORMAT, dismissed }, undefined, 2)}\n`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
