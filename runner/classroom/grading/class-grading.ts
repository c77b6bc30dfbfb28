// Grades a class, a few students at a time. Only their grades, and the text that they wrote, are kept.

import { availableParallelism } from "node:os";
import type { Listing } from "../../book/book.ts";
import { explainError } from "../../files/refusal.ts";
import type { Assignment } from "../assignment/assignment.ts";
import type { Student } from "../intake/student.ts";
import { readSubmission } from "../intake/submission.ts";
import type { Grader } from "./grader.ts";
import type { StudentGrade } from "./grades.ts";
import { unlessMachine } from "./machine-check.ts";
import { findPairs, type Pair, type Writing } from "./pairs.ts";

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
  onRead?: (writings: Writing[]) => void,
): Promise<StudentGrade> {
  const { name, id, late, source, inputs, warnings } = student;
  const row = { name, id, late, source, inputs, warnings: warnings?.length ? warnings : undefined };
  try {
    const submission = await readSubmission(student, book, wanted, assignment);
    const { at, madeFor } = submission;
    const grade = await grader.grade(submission);
    onRead?.(grader.writings(submission));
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

export interface ClassGrades {
  /** In the order of their names. */
  grades: Map<Student, StudentGrade>;
  /** Their students are numbered in that order. */
  pairs: Pair[];
}

export async function gradeClass(
  sitting: Sitting,
  students: readonly Student[],
  onProgress: (done: number) => void,
): Promise<ClassGrades> {
  const grades: [Student, StudentGrade][] = [];
  const writings = new Map<Student, Writing[]>();
  const waiting = students.values();
  const lane = async (): Promise<void> => {
    for (const student of waiting) {
      const keep = students.length > 1 ? (read: Writing[]) => void writings.set(student, read) : undefined;
      onProgress(grades.push([student, await gradeStudent(sitting, student, keep)]));
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_LANES) }, lane));
  const { compare } = new Intl.Collator("en", { numeric: true });
  grades.sort(([a], [b]) => compare(a.name, b.name) || compare(a.source, b.source));

  const pairs = findPairs(grades.map(([student]) => writings.get(student) ?? []));
  for (const { chapter, students: both, share } of pairs) {
    const rows = both.flatMap((index) => grades[index]?.[1] ?? []);
    for (const row of rows) {
      const other = rows.find((one) => one !== row)?.name;
      row.flags = [
        ...row.flags,
        `${chapter}: like the work of ${other} (${Math.round(share * 100)}% of what is distinctive)`,
      ];
    }
  }
  return { grades: new Map(grades), pairs };
}
