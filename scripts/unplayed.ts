// npm run unplayed: checks that each folder in chapters/ holds its lesson and step 1's hand-out, and nothing else.
// `kata verify` proves that this hand-out is one spec, failing on an assertion, and its stub.
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { readBook } from "../runner/book/book.ts";
import { before } from "../runner/book/chapter.ts";
import { readChapter } from "../runner/book/steps.ts";
import { LESSON_FILE, textOf } from "../runner/files/files.ts";
import { readFolder, unlessMissing } from "../runner/files/folder.ts";

const root = process.cwd();
const { chapters } = readBook([root]);
const faults = readdirSync(join(root, "chapters"))
  .filter((name) => !chapters.some((listing) => listing.name === name))
  .map((name) => `chapters/${name} has no readable chapter in solutions/.`);

for (const listing of chapters) {
  const folder = join(root, "chapters", listing.name);
  const wanted = before(readChapter(listing).steps, 1);
  const found = readFolder(folder);
  const present = (unlessMissing(() => readdirSync(folder, { recursive: true, withFileTypes: true })) ?? [])
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
  for (const path of new Set([...present, ...wanted.keys(), LESSON_FILE])) {
    const shownAs = `chapters/${listing.name}/${path}`;
    if (!present.includes(path)) faults.push(`${shownAs} is missing.`);
    else if (path !== LESSON_FILE && !wanted.has(path)) faults.push(`${shownAs} is not part of step 1's hand-out.`);
    else if (textOf(found, path) !== textOf(wanted, path)) faults.push(`${shownAs} differs from step 1's hand-out.`);
  }
}
console.log(faults.length > 0 ? faults.join("\n") : `All ${chapters.length} chapters are unplayed.`);
process.exitCode = faults.length > 0 ? 1 : 0;
