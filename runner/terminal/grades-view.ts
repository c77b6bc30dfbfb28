// Grades for the terminal: a progress bar, a class's table, and one student's steps.

import type { Grade, StudentGrade } from "../classroom/grading/grades.ts";
import { stepFacts } from "../classroom/reports/feedback.ts";
import { briefly } from "../classroom/reports/grades-csv.ts";
import { oneLine } from "../files/safe.ts";
import { bar, columns, paint, stack, truncate, wrap } from "./paint.ts";

export function progressLine(done: number, of: number): string {
  return `Grading ${bar(done, of, 20)} ${done}/${of}`;
}

export function renderClass(students: readonly StudentGrade[], width: number): string[] {
  const rows = students.map(({ name, id, late, score, max, flags, problems }) => {
    const first = problems.find(({ kind }) => kind === "submission") ?? problems[0];
    const notes = [late && "late", flags.length > 0 && "same as the reference", first && briefly(first)].filter(
      Boolean,
    );
    return [
      truncate(oneLine(id ? `${name} (${id})` : name), 30),
      (score === max ? paint.green : String)(`${score}/${max}`),
      notes.join("; "),
    ];
  });
  return columns([["Student", "Score", "Notes"].map((heading) => paint.bold(heading)), ...rows]).map((row) =>
    truncate(row, width),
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
