// Writes everything that `kata grade` leaves in its output folder.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { remove, whenFree } from "../../files/busy.js";
import { readIfThere, writeWhole } from "../../files/folder.ts";
import { writeKeepingOld } from "../../workspace/documents.ts";
import type { Gradebook } from "../grading/grades.ts";
import type { Pair } from "../grading/pairs.ts";
import { UPLOAD_NAMES, type Upload } from "../way-back/upload.ts";
import { feedbackText } from "./feedback.ts";
import { fileNamesFor } from "./file-names.ts";
import { gradesCsv } from "./grades-csv.ts";
import { reportPage } from "./report-page.ts";

const earlierRun = z.object({
  students: z.array(z.object({ feedback: z.string().check(z.regex(/^feedback\/[^\\/]+\.txt$/)) })),
});

/** The names that grading may write in its folder. */
export const OUTPUT_NAMES = ["grades.csv", "grades.json", "report.html", "results.json", ...UPLOAD_NAMES];

export function writeGradebook(
  root: string,
  folder: string,
  gradebook: Gradebook,
  uploads: readonly Upload[] = [],
  pairs: readonly Pair[] = [],
): void {
  const names = fileNamesFor(gradebook.students.map(({ name, id }) => `${name} ${id ?? ""}`));
  const students = gradebook.students.map((student, index) => ({
    ...student,
    feedback: `feedback/${names[index]}.txt`,
  }));
  mkdirSync(join(folder, "feedback"), { recursive: true });
  for (const stale of earlierFeedback(folder)) remove(join(folder, stale));
  for (const student of students)
    whenFree(() => writeFileSync(join(folder, student.feedback), feedbackText(gradebook.title, student)));
  writeWhole(join(folder, "grades.json"), `${JSON.stringify({ ...gradebook, students }, undefined, 2)}\n`);
  writeWhole(join(folder, "report.html"), reportPage(gradebook, pairs));
  // An instructor may have adjusted marks in the last one.
  writeKeepingOld(root, join(folder, "grades.csv"), gradesCsv(gradebook));
  for (const { name, content } of uploads) writeKeepingOld(root, join(folder, name), content);
}

/** Left in place, feedback from an earlier run could be sent to a student by mistake. */
function earlierFeedback(folder: string): string[] {
  try {
    return earlierRun
      .parse(JSON.parse(String(readIfThere(join(folder, "grades.json")))))
      .students.map(({ feedback }) => feedback);
  } catch {
    return [];
  }
}
