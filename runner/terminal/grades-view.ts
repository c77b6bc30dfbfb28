// Grades for the terminal: a progress bar, a class's table, and one student's steps.

import type { Grade, Gradebook, StudentGrade } from "../classroom/grading/grades.ts";
import { stepFacts } from "../classroom/reports/feedback.ts";
import { briefly } from "../classroom/reports/grades-csv.ts";
import { classFigures } from "../classroom/reports/summary.ts";
import { oneLine } from "../files/safe.ts";
import { bar, columns, paint, stack, truncate, wrap } from "./paint.ts";

const MOST_LISTED = 30;

export function progressLine(done: number, of: number): string {
  return `Grading ${bar(done, of, 20)} ${done}/${of}`;
}

export function renderClass(students: readonly StudentGrade[], width: number): string[] {
  const rows = students.map(({ name, id, late, score, max, flags, problems }) => {
    const first = problems.find(({ kind }) => kind === "submission") ?? problems[0];
    // A flag's gist lies between its chapter and its details.
    const gists = new Set(flags.map((flag) => oneLine(flag).replace(/^[^:]*: | solution apart .*| \(.*/g, "")));
    const notes = [late && "late", ...gists, first && briefly(first)].filter(Boolean);
    return [
      truncate(oneLine(id ? `${name} (${id})` : name), 30),
      (score === max ? paint.green : String)(score === null ? "no score" : `${score}/${max}`),
      notes.join("; "),
    ];
  });
  return columns([["Student", "Score", "Notes"].map((heading) => paint.bold(heading)), ...rows]).map((row) =>
    truncate(row, width),
  );
}

/** What has to be said besides the table, so that nobody is lost without a word. */
export function renderFindings(
  { students, missing = [], unused = [], warnings = [] }: Gradebook,
  width: number,
): string[] {
  const list = (heading: string, items: readonly string[]): string[] => {
    const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more, in report.html`] : [];
    const lines = [...items.slice(0, MOST_LISTED), ...more].flatMap((item) => wrap(`  ${oneLine(item)}`, width, "  "));
    return items.length > 0 ? [paint.bold(heading), ...lines] : [];
  };
  return stack(
    [classFigures(students).join(", ")],
    list(
      "Handed in nothing",
      missing.map(({ name, id }) => (name.endsWith(id) ? name : `${name} (${id})`)),
    ),
    list(
      "Not used",
      unused.map(({ source, reason }) => `${source}: ${reason}`),
    ),
    list("To check", warnings),
  );
}

export function renderGrade(grade: Grade, width: number): string[] {
  const chapters = grade.chapters.map(({ name, score, max, steps }) => [
    paint.bold(`${name}: ${score}/${max}`),
    ...columns(
      steps.map((step) => [
        step.score === step.max ? paint.green("  ✓") : paint.red("  ✗"),
        `${step.number}. ${truncate(oneLine(step.title), 28)}`,
        step.score === step.max ? "" : stepFacts(step),
      ]),
    ).map((row) => truncate(row, width)),
  ]);
  const unread = grade.problems
    .filter(({ kind }) => kind === "submission")
    .flatMap(({ message }) => wrap(oneLine(message), width));
  return stack(...chapters, unread, [paint.bold(`Score: ${grade.score}/${grade.max}`)]);
}
