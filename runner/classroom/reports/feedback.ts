// One student's grade as plain text, for them to read.
import { placeText } from "../../coach/verdict.ts";
import { safe } from "../../files/safe.ts";
import { type Grade, type GradedProblem, type StepGrade, type StudentGrade, selfReportOf } from "../grading/grades.ts";

export function problemWithPlace({ message, file, line }: GradedProblem): string {
  return file ? `${placeText(file, line)}\n${message}` : message;
}

export function stepFacts({ kind, codePasses, bugsCaught, bugsPlanted }: StepGrade): string {
  const code = kind === "harden" ? [] : [codePasses ? "code passes" : "code does not pass"];
  const tests =
    kind === "open" && bugsPlanted === 0
      ? "tests not judged"
      : `tests catch ${bugsCaught} of ${bugsPlanted} ${kind === "open" ? "mutants" : "bugs"}`;
  return [...code, ...(kind === "given" ? [] : [tests])].join(", ");
}

export function problemsAt({ problems }: Pick<Grade, "problems">, chapter?: string, step?: number): GradedProblem[] {
  return problems.filter((problem) => problem.chapter === chapter && problem.step === step);
}

export function feedbackText(title: string, student: StudentGrade): string {
  const told = (problems: GradedProblem[], indent: string): string[] =>
    problems.map((problem) => `\n${problemWithPlace(problem).replace(/^(?=.)/gm, indent)}\n`);
  const lines = [
    title,
    `${student.name}${student.id ? ` (${student.id})` : ""}: ${student.score === null ? "no score yet, because the work could not be read" : `${student.score} of ${student.max} points`}`,
    ...told(problemsAt(student), ""),
  ];
  for (const chapter of student.chapters) {
    if (student.score === null && !chapter.graded) {
      lines.push(...told(problemsAt(student, chapter.name), ""));
      continue;
    }
    lines.push("", `${chapter.name}: ${chapter.score} of ${chapter.max}`);
    for (const step of chapter.steps) {
      lines.push(
        `  ${step.number}. ${step.title}: ${step.score} of ${step.max} (${stepFacts(step)})`,
        ...told(problemsAt(student, chapter.name, step.number), "      "),
      );
    }
    lines.push(...told(problemsAt(student, chapter.name), "  "));
  }
  const own = selfReportOf(student);
  if (own)
    lines.push(
      "",
      `Self-reported, and not scored: hints ${own.hints}, skips ${own.skips}, test first in ${own.testFirst} write steps.`,
    );
  return `${safe(lines.join("\n"))}\n`;
}
