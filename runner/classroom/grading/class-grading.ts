// Grades a class, a few students at a time. Only their grades are kept, so memory does not grow with their files.

import { availableParallelism } from "node:os";
import type { Listing } from "../../book/book.ts";
import { explainError } from "../../files/refusal.ts";
import type { Student } from "../intake/roster.ts";
import { readSubmission } from "../intake/submission.ts";
import { isZip } from "../intake/tree.ts";
import type { Grader } from "./grader.ts";
import type { StudentGrade } from "./grades.ts";
import { unlessMachine } from "./machine-check.ts";

/** More lanes than this would only queue for the one compiler. */
const MAX_LANES = 4;

export interface Sitting {
  grader: Grader;
  book: readonly Listing[];
  wanted: readonly string[];
}

export async function gradeStudent({ grader, book, wanted }: Sitting, student: Student): Promise<StudentGrade> {
  const { id, late, source, parts } = student;
  try {
    const submission = await readSubmission(student, book, wanted);
    // What the school or the instructor calls them outranks what they call themselves.
    const name = (id === undefined && parts.every(isZip) && submission.signedAs) || student.name;
    return { name, id, late, source, ...(await grader.grade(submission)) };
  } catch (error) {
    return { name: student.name, id, late, source, ...grader.nothing(explainError(unlessMachine(error))) };
  }
}

export async function gradeClass(
  sitting: Sitting,
  students: readonly Student[],
  onProgress: (done: number) => void,
): Promise<StudentGrade[]> {
  const grades: StudentGrade[] = [];
  const waiting = students.values();
  const lane = async (): Promise<void> => {
    for (const student of waiting) onProgress(grades.push(await gradeStudent(sitting, student)));
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_LANES) }, lane));
  const { compare } = new Intl.Collator("en", { numeric: true });
  return grades.sort((a, b) => compare(a.name, b.name) || compare(a.source, b.source));
}
