import { existsSync, mkdirSync } from "node:fs";
import { join, relative } from "node:path";
import { type Assignment, assigned, readAssignment } from "../classroom/assignment/assignment.ts";
import { gradeClass, gradeStudent } from "../classroom/grading/class-grading.ts";
import { Grader } from "../classroom/grading/grader.ts";
import { GRADES_FORMAT } from "../classroom/grading/grades.ts";
import { alone, findStudents } from "../classroom/intake/roster.ts";
import { onDisk } from "../classroom/intake/tree.ts";
import { writeGradebook } from "../classroom/reports/gradebook.ts";
import { gradescopeResults } from "../classroom/reports/gradescope.ts";
import { writeWhole } from "../files/folder.ts";
import { realPath } from "../files/real-path.ts";
import { Refusal } from "../files/refusal.ts";
import { isDumb, pageWidth } from "../terminal/display.ts";
import { progressLine, renderClass } from "../terminal/grades-view.ts";
import type { Action } from "./action.ts";
import { type Context, openWorkbook, print, typedPath, withCoach } from "./context.ts";

export const run: Action = async ([from = "", to = "grades"], { gradescope }) => {
  const context = openWorkbook();
  const { root, book } = context;
  const assignment = readAssignment(root, book) ?? wholeBook(context);
  if (!existsSync(typedPath(from))) throw new Refusal(`There is no folder or zip at ${from}.`);
  const output = typedPath(to);
  const top = onDisk(realPath(typedPath(from)), existsSync(output) ? realPath(output) : undefined);
  const students = gradescope ? [alone(top)] : await findStudents(top, book.chapters);
  if (students.length === 0) throw new Refusal(`${from} holds no submissions: no folders and no zips.`);
  // Better to learn now than after the whole class that there is nowhere to write.
  mkdirSync(output, { recursive: true });

  return withCoach(
    { root, confined: true, afterRun: students.length > 1 ? "start-spare" : "nothing" },
    async (coach) => {
      const wanted = assignment.chapters.map(({ listing }) => listing.name);
      const sitting = { grader: new Grader(coach, assignment), book: book.chapters, wanted };
      if (gradescope) {
        const results = gradescopeResults(await gradeStudent(sitting, alone(top)), process.uptime());
        writeWhole(join(output, "results.json"), JSON.stringify(results, undefined, 2));
        return 0;
      }
      showProgress(0, students.length);
      const grades = await gradeClass(sitting, students, (done) => showProgress(done, students.length));
      writeGradebook(root, output, {
        format: GRADES_FORMAT,
        title: assignment.title,
        due: assignment.due?.text,
        students: grades,
      });
      const shownAs = relative(typedPath("."), output) || ".";
      print([
        ...renderClass(grades, process.stdout.isTTY ? pageWidth() : 200),
        "",
        `Wrote grades.csv, grades.json, report.html and feedback/ to ${shownAs}`,
      ]);
      return 0;
    },
  );
};

function wholeBook({ book }: Context): Assignment {
  process.stderr.write("There is no assignment.yaml, so every chapter counts. `npm run kata assign` writes one.\n");
  // The katas are graded only when they are assigned.
  return {
    title: "Kata Workbook",
    chapters: book.chapters.filter(({ kata }) => !kata).map((listing) => assigned(listing)),
  };
}

/** In a log, a line for each tenth of the class. */
function showProgress(done: number, of: number): void {
  if (process.stderr.isTTY && !isDumb())
    process.stderr.write(`\r${progressLine(done, of)}${done === of ? "\n\n" : ""}`);
  else if (done === of || done % Math.ceil(of / 10) === 0) process.stderr.write(`${progressLine(done, of)}\n`);
}
