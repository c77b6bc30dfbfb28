// Grades a class, a few students at a time. Only their grades are kept, so memory does not grow with their files.

import { availableParallelism } from "node:os";
import type { Listing } from "../../book/book.ts";
import { explainError } from "../../files/refusal.ts";
import type { Assignment } from "../assignment/assignment.ts";
import type { Student } from "../intake/student.ts";
import { readSubmission } from "../intake/submission.ts";
import type { Grader } from "./grader.ts";
import type { StudentGrade } from "./grades.ts";
import { unlessMachine } from "./machine-check.ts";

/** More lanes than this would only queue for the one compiler. */
const MAX_LANES = 4;

export interface Sitting {
  grader: Grader;
  book: readonly Listing[];
  wanted: readonly string[];
  /** Absent when the whole book counts, and no work can be for the wrong assignment. */
  assignment?: Assignment;
}

export async function gradeStudent(
  { grader, book, wanted, assignment }: Sitting,
  student: Student,
): Promise<StudentGrade> {
  const { name, id, late, source, inputs, warnings } = student;
  const row = { name, id, late, source, inputs, warnings: warnings?.length ? warnings : undefined };
  try {
    const submission = await readSubmission(student, book, wanted, assignment);
    const { at, madeFor } = submission;
    const grade = await grader.grade(submission);
    // A chapter that they left out earns nothing. One that is there and cannot be read leaves the total unknown.
    const isUnread = grade.problems.some(
      ({ kind, chapter }) =>
        kind === "submission" &&
        submission.chapters.has(chapter ?? "") &&
        grade.chapters.some(({ name, graded }) => name === chapter && !graded),
    );
    const submitted = at === undefined ? undefined : new Date(at).toISOString();
    return { ...row, submitted, madeFor, ...grade, score: isUnread ? null : grade.score };
  } catch (error) {
    return { ...row, ...grader.nothing(explainError(unlessMachine(error))), score: null };
  }
}

/** In the order of their names. */
export async function gradeClass(
  sitting: Sitting,
  students: readonly Student[],
  onProgress: (done: number) => void,
): Promise<Map<Student, StudentGrade>> {
  const grades: [Student, StudentGrade][] = [];
  const waiting = students.values();
  const lane = async (): Promise<void> => {
    for (const student of waiting) onProgress(grades.push([student, await gradeStudent(sitting, student)]));
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_LANES) }, lane));
  const { compare } = new Intl.Collator("en", { numeric: true });
  return new Map(grades.sort(([a], [b]) => compare(a.name, b.name) || compare(a.source, b.source)));
}
