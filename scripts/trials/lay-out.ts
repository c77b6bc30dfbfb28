// node --import tsx scripts/trials/lay-out.ts <folder>: all that a writer of attempts may see.
// For each chapter that is its lesson, and what each step hands out.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readBook } from "../../runner/book/book.ts";
import { handout } from "../../runner/book/chapter.ts";
import { readChapter } from "../../runner/book/steps.ts";
import { LESSON_FILE } from "../../runner/files/files.ts";
import { writeFolder } from "../../runner/files/folder.ts";
import { packageRoot } from "../../runner/home.js";

const [, , folder] = process.argv;
if (!folder) {
  console.error("Name a folder to write to.");
  process.exit(2);
}
for (const listing of readBook([packageRoot]).chapters) {
  writeFolder(join(folder, listing.name), new Map([[LESSON_FILE, readFileSync(listing.lessonFile)]]));
  for (const step of readChapter(listing).steps) writeFolder(join(folder, listing.name, step.folder), handout(step));
}
