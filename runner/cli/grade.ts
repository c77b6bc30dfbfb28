import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { readChapter } from "../book/steps.ts";
import { type Assignment, assigned, parseAssignment, readAssignment } from "../classroom/assignment/assignment.ts";
import { gradeClass, gradeStudent, type Sitting } from "../classroom/grading/class-grading.ts";
import { Grader } from "../classroom/grading/grader.ts";
import { GRADES_FORMAT, type Gradebook } from "../classroom/grading/grades.ts";
import { total } from "../classroom/grading/scoring.ts";
import { LAYOUT_CHOICES, type LayoutChoice, type Roster } from "../classroom/intake/enrolment.ts";
import { alone, findClass } from "../classroom/intake/roster.ts";
import { onDisk } from "../classroom/intake/tree.ts";
import { feedbackText } from "../classroom/reports/feedback.ts";
import { OUTPUT_NAMES, writeGradebook } from "../classroom/reports/gradebook.ts";
import { gradescopeResults } from "../classroom/reports/gradescope.ts";
import { foundLine, otherAssignments } from "../classroom/reports/summary.ts";
import { feedbackZips } from "../classroom/way-back/feedback-zips.ts";
import type { MarkSheet } from "../classroom/way-back/marks.ts";
import { UPLOAD_NAMES } from "../classroom/way-back/upload.ts";
import { writeWhole } from "../files/folder.ts";
import { realPath } from "../files/real-path.ts";
import { Refusal } from "../files/refusal.ts";
import { oneLine } from "../files/safe.ts";
import { isDumb, pageWidth } from "../terminal/display.ts";
import { progressLine, renderClass, renderFindings } from "../terminal/grades-view.ts";
import { stack, wrap } from "../terminal/paint.ts";
import type { Action, Flags } from "./action.ts";
import { type Context, openWorkbook, print, typedPath, withCoach } from "./context.ts";

export const run: Action = async ([from = "", to = "grades"], flags) => {
  const context = openWorkbook();
  const { root, book } = context;
  const layout = checkFlags(flags);
  const set =
    flags.assignment === undefined
      ? readAssignment(root, book)
      : parseAssignment(readNamed(flags.assignment), flags.assignment, book);
  const assignment = set ?? wholeBook(context);
  if (!existsSync(typedPath(from))) throw new Refusal(`There is no folder or zip at ${from}.`);
  const output = typedPath(to);
  for (const input of [from, flags.gradebook, flags.assignment])
    if (input !== undefined) refuseToOverwrite(input, output);
  const top = onDisk(realPath(typedPath(from)), existsSync(output) ? realPath(output) : undefined);
  const roster = flags.gradescope ? undefined : await findClass(top, book.chapters, layout);
  if (roster?.students.length === 0) {
    const strays = roster.unused.slice(0, 5).map(({ source, reason }) => `  ${source}: ${reason}`);
    throw new Refusal([`${from} holds no submissions: no folders and no zips.`, ...strays].join("\n"));
  }
  // Better to learn now than after the whole class that the sheet is the wrong one, or that there is nowhere to write.
  const sheet = roster && (await openSheet(flags, assignment, roster));
  mkdirSync(output, { recursive: true });

  const afterRun = roster && roster.students.length > 1 ? "start-spare" : "nothing";
  return withCoach({ root, confined: true, afterRun }, async (coach) => {
    const wanted = assignment.chapters.map(({ listing }) => listing.name);
    const sitting = { grader: new Grader(coach, assignment), book: book.chapters, wanted, assignment: set };
    if (roster)
      await gradeRoster({ root, output, assignment, sitting, roster, sheet, sandboxed: coach.engine.sandboxed });
    else {
      const grade = await gradeStudent(sitting, alone(top));
      // Gradescope has to have a number, and the student can read the reason and try again.
      const score = grade.score ?? total(grade.chapters.map((chapter) => chapter.score));
      writeWhole(
        join(output, "results.json"),
        JSON.stringify(gradescopeResults({ ...grade, score }, process.uptime()), undefined, 2),
      );
    }
    return 0;
  });
};

interface Job {
  root: string;
  output: string;
  assignment: Assignment;
  sitting: Sitting;
  roster: Roster;
  sheet?: MarkSheet;
  sandboxed: boolean;
}

async function gradeRoster({
  root,
  output,
  assignment: { title, due, chapters },
  sitting,
  roster,
  sheet,
  sandboxed,
}: Job): Promise<void> {
  const size = roster.students.length;
  showProgress(0, size);
  const { grades, pairs } = await gradeClass(sitting, roster.students, (done) => showProgress(done, size));
  const students = [...grades.values()];
  const texts = new Map([...grades].map(([student, grade]) => [student, feedbackText(title, grade)]));
  const uploads = [...(sheet ? [sheet.fill(grades)] : []), ...(await feedbackZips(texts))];
  const stale = UPLOAD_NAMES.filter(
    (name) => existsSync(join(output, name)) && !uploads.some((upload) => upload.name === name),
  );
  const gradebook: Gradebook = {
    format: GRADES_FORMAT,
    title,
    due: due?.text,
    layouts: roster.layouts,
    confinement: sandboxed ? "bubblewrap" : "permission flags",
    students,
    unused: roster.unused,
    missing: sheet?.missing,
    warnings: [
      ...roster.warnings,
      ...withoutSecrets(chapters),
      ...otherAssignments(students, title),
      ...uploads.flatMap(({ warnings }) => warnings),
      ...stale.map((name) => `${name} is from an earlier run, and does not hold these grades.`),
    ],
  };
  writeGradebook(root, output, gradebook, uploads, pairs);

  const width = process.stdout.isTTY ? pageWidth() : 200;
  const shownAs = relative(typedPath("."), output) || ".";
  print(
    stack(wrap(foundLine(roster.layouts), width), renderClass(students, width), renderFindings(gradebook, width), [
      sandboxed
        ? "Their code ran in a bubblewrap sandbox."
        : "Their code ran under Node's permission flags alone, with no bubblewrap sandbox.",
      `Wrote grades.csv, grades.json, report.html and feedback/ to ${shownAs}`,
      ...uploads.flatMap(({ name, says }) => wrap(oneLine(`Wrote ${join(shownAs, name)}: ${says}`), width, "  ")),
    ]),
  );
}

const withoutSecrets = (chapters: Assignment["chapters"]): string[] =>
  chapters
    .filter(({ listing }) => readChapter(listing).steps.some(({ withheld }) => withheld?.secrets))
    .map(({ listing }) => `${listing.name} came from a pack, so its secret specs are not here, and were not run.`);

function checkFlags({ layout, gradebook, column, gradescope }: Flags): LayoutChoice | undefined {
  if (column !== undefined && gradebook === undefined)
    throw new Refusal("--column names a column of the file that --gradebook names. Add that too.");
  if (gradescope && (gradebook ?? layout) !== undefined)
    throw new Refusal(
      "--gradescope grades one submission, so it takes no --gradebook or --layout. A Gradescope export needs no flag.",
    );
  const choice = LAYOUT_CHOICES.find((name) => name === layout?.toLowerCase());
  if (layout !== undefined && !choice)
    throw new Refusal(
      `--layout is one of: ${LAYOUT_CHOICES.join(", ")}. Moodle's and Gradescope's downloads and repositories need none.`,
    );
  return choice;
}

function readNamed(path: string): Buffer {
  if (!existsSync(typedPath(path))) throw new Refusal(`There is no file at ${path}.`);
  return readFileSync(typedPath(path));
}

function refuseToOverwrite(input: string, output: string): void {
  const outputs = OUTPUT_NAMES.map((name) => join(output, name)).filter((path) => existsSync(path));
  if (existsSync(typedPath(input)) && outputs.map(realPath).includes(realPath(typedPath(input))))
    throw new Refusal(`${input} is where grade writes a file of its own. Move it, or name another output folder.`);
}

async function openSheet(
  { gradebook, column }: Flags,
  { title }: Assignment,
  { students }: Roster,
): Promise<MarkSheet | undefined> {
  if (gradebook === undefined) return undefined;
  const { openMarkSheet } = await import("../classroom/way-back/marks.ts");
  return openMarkSheet(readNamed(gradebook), { shownAs: gradebook, title, column }, students);
}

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
