import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/workbook.ts";
import { copyLesson } from "./lesson-copies.ts";
import { chapterFolder } from "./workbook.ts";

const [OLD, NEW] = [Buffer.from("# Old\n"), Buffer.from("# New\n")];

test.each([
  ["untouched", "# Old\n", "renewed", "# New\n"],
  ["given other line endings by git", "# Old\r\n", "renewed", "# New\n"],
  ["edited", "# Old\nmy notes\n", "edited", "# Old\nmy notes\n"],
])("a copy of a lesson that was %s", (_what, present, outcome, left) => {
  const folder = chapterFolder(temporaryFolder(), "jar");
  const file = join(folder.path, "README.md");
  copyLesson(folder, OLD);
  writeFileSync(file, present);

  expect(copyLesson(folder, OLD)).toBe("current");
  expect([copyLesson(folder, NEW), readFileSync(file, "utf8")]).toEqual([outcome, left]);
});
