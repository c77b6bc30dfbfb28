// An installed workbook has a copy of each lesson beside the learner's work. After an upgrade the copy is renewed,
// but only if it is still exactly what was put there.
import { hash } from "node:crypto";
import { join } from "node:path";
import * as z from "zod/mini";
import { LESSON_FILE } from "../files/files.ts";
import { readIfThere, writeWhole } from "../files/folder.ts";
import { decode } from "../files/text.ts";
import type { ChapterFolder } from "./workbook.ts";

const RECORD_FILE = ".lesson.json";
const recordSchema = z.object({ format: z.literal(1), digest: z.string() });

/** The lessons of the one release that kept no record of its copies. */
const UNRECORDED = [
  "2afd34aa462e6d81",
  "4e3b87550eaf9c17",
  "9cb8334075cd20a8",
  "c0bbf7b116f01c05",
  "fa2be2ed92350ce8",
  "962c2a4bd32586c9",
  "5327be0989059c41",
  "4c0fb708f7f979c7",
  "570ff5c3e8193ff4",
  "648bd1cf07196693",
  "1c2bc547f466bc02",
  "16259056c429793e",
];

/** Line endings are git's doing, and no change of the learner's. */
const digestOf = (bytes: Buffer): string => hash("sha1", decode(bytes)).slice(0, 16);

/** "edited" means that there is a newer lesson, and that their copy was left alone. */
export function copyLesson(folder: ChapterFolder, lesson: Buffer): "current" | "renewed" | "edited" {
  const [file, recordFile] = [join(folder.path, LESSON_FILE), join(folder.path, RECORD_FILE)];
  const copy = readIfThere(file);
  const [digest, present] = [digestOf(lesson), copy && digestOf(copy)];
  if (present === digest) return "current";
  const recorded = recordedIn(recordFile);
  if (present && present !== recorded && !UNRECORDED.includes(present))
    return recorded === digest ? "current" : "edited";
  writeWhole(file, lesson);
  writeWhole(recordFile, `${JSON.stringify({ format: 1, digest })}\n`);
  return "renewed";
}

function recordedIn(file: string): string | undefined {
  try {
    return recordSchema.parse(JSON.parse(decode(readIfThere(file) ?? Buffer.alloc(0)))).digest;
  } catch {
    // Without a record, the copy counts as theirs.
    return undefined;
  }
}
