// One row a student, as Excel reads it: UTF-8 with a byte-order mark, CRLF, and no cell that could be a formula.
import { stringify } from "csv-stringify/sync";
import { oneLine } from "../../files/safe.ts";
import { clip } from "../../files/text.ts";
import { type Gradebook, type GradedProblem, selfReportOf } from "../grading/grades.ts";

export function briefly({ chapter, step, message }: GradedProblem): string {
  const where = chapter ? `${chapter}${step ? ` step ${step}` : ""}: ` : "";
  return where + clip(oneLine(message), 200);
}

export function gradesCsv({ students }: Gradebook): string {
  const chapters = students[0]?.chapters.map(({ name }) => name) ?? [];
  const header = [
    "name",
    "id",
    "score",
    "max",
    "late",
    ...chapters,
    "flags",
    "hints (self-reported)",
    "skips (self-reported)",
    "test first (self-reported)",
    "problems",
    "source",
    "submitted",
    "warnings",
  ];
  const rows = students.map((student) => {
    const own = selfReportOf(student);
    const problems = clip(student.problems.map(briefly).join(" | "), 1000);
    const cells = [
      student.name,
      student.id,
      student.score,
      student.max,
      student.late ? "late" : "",
      ...student.chapters.map(({ score, graded }) => (student.score === null && !graded ? null : score)),
      student.flags.join(" | "),
      own?.hints,
      own?.skips,
      own?.testFirst,
      problems,
      student.source,
      student.submitted,
      student.warnings?.join(" | "),
    ];
    return cells.map((cell) => (typeof cell === "string" ? oneLine(cell).trim() : cell));
  });
  // Where Excel splits on semicolons, one inside an unquoted cell could start a formula.
  return stringify([header, ...rows], {
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
    quoted_match: /;/,
  });
}
