import { userInfo } from "node:os";
import { join } from "node:path";
import { readChapter } from "../book/steps.ts";
import { type Overview, overview } from "../classroom/assignment/assigned-progress.ts";
import { type Assignment, assigned, titleFor } from "../classroom/assignment/assignment.ts";
import { Grader } from "../classroom/grading/grader.ts";
import type { ChapterWork } from "../classroom/intake/chapter-work.ts";
import { packSubmission } from "../classroom/intake/submission.ts";
import { fileNameFor } from "../classroom/reports/file-names.ts";
import { JOURNAL_FILE } from "../files/files.ts";
import { readIfThere } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { isInteractive, pageWidth } from "../terminal/display.ts";
import { renderGrade } from "../terminal/grades-view.ts";
import { renderLosses } from "../terminal/losses-view.ts";
import { askText } from "../terminal/questions.ts";
import { readWithFixtures } from "../workspace/changes.ts";
import { writeKeepingOld } from "../workspace/documents.ts";
import { greenOf } from "../workspace/greens.ts";
import { chapterFolder } from "../workspace/workbook.ts";
import type { Action } from "./action.ts";
import { openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = async (words) => {
  const { root, book } = openWorkbook();
  const all = overview(root, book);
  const assignment = all.assignment ?? whatWasStarted(all);
  const name =
    words.join(" ").trim() || (isInteractive() ? await askText("Your name, as your instructor knows it?", "") : "");
  const chapters = new Map(
    assignment.chapters.map(({ listing, from, through }): [string, ChapterWork] => {
      const folder = chapterFolder(root, listing.name);
      const greens = Array.from({ length: through - from + 1 }, (_, index) => from + index).flatMap((step) => {
        const green = greenOf(folder, step);
        return green ? [[step, green] as const] : [];
      });
      const journal = readIfThere(join(folder.path, JOURNAL_FILE));
      return [listing.name, { files: readWithFixtures(folder), journal, greens: new Map(greens) }];
    }),
  );

  // Confined as the grader will confine it, so that the two scores agree.
  const grade = await withCoach({ root, confined: true, afterRun: "nothing" }, (coach) =>
    new Grader(coach, assignment, { secrets: false }).grade({ chapters, notes: [] }),
  );
  const hasSecrets = assignment.chapters.some(({ listing, through }) =>
    readChapter(listing)
      .steps.slice(0, through)
      .some(({ secrets, withheld }) => secrets.size > 0 || withheld?.secrets),
  );
  const file = `${fileNameFor(name || loginName())}-submission.zip`;
  writeKeepingOld(
    root,
    join(root, file),
    packSubmission(chapters, name || undefined, assignment.title, assignment.chapters),
  );
  const unfinished = grade.chapters.find(({ score, max }) => score < max);
  print([
    ...renderGrade(grade, pageWidth()),
    ...renderLosses(grade, pageWidth()),
    ...(hasSecrets ? ["", "Your instructor has secret tests too, so your mark may be lower than this."] : []),
    "",
    `Wrote ${file}. Hand that in.`,
    ...(unfinished ? [`To score more, go on with \`npm run kata ${unfinished.name}\`, and submit again.`] : []),
  ]);
  return 0;
};

function whatWasStarted({ chapters }: Overview): Assignment {
  const started = chapters
    .filter(({ listing, progress }) => progress.state !== "new" && !listing.dojo)
    .map(({ listing }) => assigned(listing));
  if (started.length === 0)
    throw new Refusal(
      "There is no assignment.yaml here, and you have not started a chapter, so there is nothing to submit.",
    );
  process.stderr.write("There is no assignment.yaml here, so this is every chapter that you have started.\n");
  return { title: titleFor(started), chapters: started };
}

function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    // Some containers run as a user who has no name.
    return "";
  }
}
